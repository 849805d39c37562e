// Which claims are tried on which surfaces.
#include <algorithm>

#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "properties/engines/saved_failures.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

bool is_named(const Options& options, const Claim& claim) {
  const std::vector<std::string> names = options.list("--claims");
  return std::ranges::find(names, claim.name) != names.end();
}

void check_job(const Claim& claim, const Target& target) {
  if (!claim.statement) return;
  try {
    check_names(*claim.statement, target.surface);
    if (std::ranges::find(claim.statement->nodes, Range::nef_rays, &Node::range) != claim.statement->nodes.end()) {
      static_cast<void>(target.surface.nef_generators());
    }
  } catch (const InputError& error) {
    const std::string cause =
        target.is_family() ? replace_all(error.what(), shorten(target.surface.name()), "a member of " + target.name)
                           : error.what();
    throw InputError((claim.name == claim.text ? "" : claim.name + ": ") + cause);
  }
}

}  // namespace

bool names_claims(const Options& options) {
  return options.has("CLAIM") || options.has("--claim") || options.has("--claims") || options.has("--claim-file");
}

Options with_claim_separated(Options options) {
  for (const char* list : {"--surfaces", "--claims"}) {
    if (options.has("CLAIM") || options.list(list).size() < 2) continue;
    const std::string last = options.text(list);
    const bool is_statement = last.find_first_of("<>=") != std::string::npos || last.find("(D") != std::string::npos;
    if (!is_statement) continue;
    options.values["CLAIM"] = {last};
    options.values[list].pop_back();
  }
  return options;
}

std::vector<Claim> chosen_claims(const Options& options, const std::function<bool(const Claim&)>& by_default) {
  std::vector<Claim> claims;
  for (const std::string& path : options.list("--claim-file")) {
    for (Claim& claim : load_claim_file(path)) {
      if (std::ranges::find(claims, claim.name, &Claim::name) != claims.end()) {
        throw InputError(path + ": a second claim is named " + quote(claim.name));
      }
      claims.push_back(std::move(claim));
    }
  }
  if (options.has("--claims")) {
    std::vector<std::string> names;
    for (const std::string& given : options.list("--claims")) {
      const bool is_whole = std::ranges::find(claims, given, &Claim::name) != claims.end();
      for (const std::string_view name : split(given, is_whole ? "" : ",")) names.emplace_back(name);
    }
    // Beside a claim file, the catalogue's claims can be named, but are in no group.
    for (const Claim& claim : catalogue()) {
      if (!options.has("--claim-file") || std::ranges::find(names, claim.name) != names.end()) claims.push_back(claim);
    }
    claims = select_claims(claims, names);
  }
  for (const char* source : {"CLAIM", "--claim"}) {
    for (const std::string& text : options.list(source)) {
      const auto known = std::ranges::find(catalogue(), text, &Claim::name);
      claims.push_back(known != catalogue().end() ? *known : claim_from_text(text));
    }
  }
  for (const Claim& claim : claims) {
    if (!claim.statement) continue;
    for (const std::string& warning : claim.statement->warnings)
      note("warning: " + (claim.name == claim.text ? "" : claim.name + ": ") + warning);
  }
  if (!names_claims(options)) std::ranges::copy_if(catalogue(), std::back_inserter(claims), by_default);
  return claims;
}

std::vector<Target> chosen_targets(const Options& options, const std::vector<std::string>& otherwise) {
  return expand_targets(options.has("--surfaces") ? options.list("--surfaces") : otherwise, load_surface);
}

bool applies_to(const Claim& claim, const Target& target) {
  return covers(claim.surfaces, target, load_surface) && (claim.needs == nullptr || claim.needs(target.surface.data()));
}

std::vector<Job> make_jobs(const Options& options, const std::vector<Claim>& claims,
                           const std::function<std::vector<std::string>(const Claim&)>& own_surfaces) {
  const std::vector<Target> given = chosen_targets(options, {});
  std::vector<Job> jobs;
  for (const Claim& claim : claims) {
    std::vector<Target> targets = options.has("--surfaces") ? given : expand_targets(own_surfaces(claim), load_surface);
    std::erase_if(targets, [&](const Target& target) { return !applies_to(claim, target); });
    if (targets.empty() && !given.empty() && is_named(options, claim)) {
      note(claim.name + " is stated for " + join(claim.surfaces, " ") +
           "; trying it on the given surfaces all the same");
      targets = given;
    } else if (targets.size() < given.size() && (is_named(options, claim) || !claim.in_catalogue)) {
      note(claim.name + " applies to " + std::to_string(targets.size()) + " of the " +
           count_of(given.size(), "given surface"));
    }
    for (Target& target : targets) {
      check_job(claim, target);
      jobs.push_back({claim, std::move(target)});
    }
  }
  if (jobs.empty()) {
    throw InputError("none of these claims applies to these surfaces; 'nefcheck claims' lists where each does");
  }
  return jobs;
}

std::vector<Case> saved_cases(const Options& options, const Job& job) {
  return options.has("--out") ? load_failures(options.text("--out"), job.claim, job.target) : std::vector<Case>();
}

}  // namespace nefcheck
