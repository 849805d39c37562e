#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/run.hpp"

namespace nefcheck {
namespace {

std::vector<Job> verification_jobs(const Options& options, const Implementation& implementation) {
  Subject least = implementation.is_core() && !options.has("--mutants") ? Subject::core : Subject::shift;
  if (implementation.is_program) least = Subject::cohomology;
  const std::vector<Claim> claims =
      chosen_claims(options, [&](const Claim& claim) { return !claim.expect_refuted && claim.subject >= least; });
  for (const Claim& claim : claims) {
    if (!implementation.is_core() && claim.subject == Subject::core) {
      throw InputError("the claim '" + claim.name + "' asks the implementation nothing, so it cannot test " +
                       implementation.name);
    }
  }
  return make_jobs(options, claims, [&](const Claim& claim) {
    if (!implementation.default_surfaces.empty()) return implementation.default_surfaces;
    return claim.surfaces.empty() ? default_surfaces() : claim.surfaces;
  });
}

void add_replays(Report& report, const Options& options, const std::vector<Job>& jobs,
                 const Implementation& implementation) {
  std::vector<Case> cases;
  for (const auto& [claim, target] : jobs) {
    if (target.is_family() || !options.has("--surfaces")) {
      throw InputError("--divisor needs --surfaces with single surfaces, not families");
    }
    if (claim.uses_other && !options.has("--other-divisor")) {
      throw InputError("the claim '" + claim.name + "' names D', so it needs --other-divisor");
    }
    cases.push_back({target.surface, parse_divisor(target.surface, options.text("--divisor")),
                     claim.uses_other ? parse_divisor(target.surface, options.text("--other-divisor")) : Divisor()});
  }
  run_jobs(report, options, jobs, [&](std::size_t i, const RecordFallback& /*fallback*/) {
    return replay_case(jobs[i].claim, cases[i], implementation);
  });
}

void add_mutant_hunts(Report& report, const Options& options, const std::vector<Job>& jobs,
                      const RandomOptions& random) {
  const std::vector<Job> placeholders(mutants().size(), jobs[0]);
  run_jobs(report, options, placeholders,
           [&](std::size_t i, const RecordFallback& /*fallback*/) { return hunt_mutant(mutants()[i], jobs, random); });
}

/// One worker takes all of a surface's claims, because they put the same questions to the program.
std::vector<std::vector<std::size_t>> by_surface(const std::vector<Job>& jobs) {
  std::vector<std::vector<std::size_t>> groups;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    const auto group = std::ranges::find(groups, jobs[i].target.name,
                                         [&](const auto& members) { return jobs[members[0]].target.name; });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(i);
  }
  std::ranges::stable_partition(
      groups, [&](const auto& members) { return jobs[members[0]].target.is_family(); });  // The slowest first.
  return groups;
}

}  // namespace

void add_verification(Report& report, const Options& options) {
  options.forbid_together("--mutants", {"--against", "--divisor"});
  options.forbid_together("--bound", {"--max-coefficient"});
  if (options.has("--against") && options.text("--against").empty()) throw InputError("--against needs a command");
  const Limits limits{options.integer(options.has("--bound") ? "--bound" : "--max-coefficient", 0),
                      options.count("--max-rays", 3, 20'000)};
  const Implementation implementation = implementation_named(
      options.text("--against"), limits,
      {options.positive("--timeout", 10), options.positive("--start-timeout", kStartSeconds), note});
  const RandomOptions random{options.seed(), options.count("--cases", 1, kMaxCases), limits.coefficient, {}};
  const std::vector<Job> jobs = verification_jobs(options, implementation);
  // The workers inherit what is computed before they start.
  for (const Job& job : jobs) {
    if (job.target.surface.data().family == Family::del_pezzo) static_cast<void>(job.target.surface.nef_generators());
  }
  if (options.has("--divisor")) return add_replays(report, options, jobs, implementation);
  if (options.has("--mutants")) return add_mutant_hunts(report, options, jobs, random);
  std::vector<std::vector<Case>> saved;
  saved.reserve(jobs.size());
  for (const Job& job : jobs) saved.push_back(saved_cases(options, job));
  const auto work = [&](std::size_t i, const RecordFallback& /*fallback*/) {
    return verify_claim(jobs[i].claim, jobs[i].target, implementation, random, saved[i]);
  };
  run_jobs(report, options, jobs, work,
           implementation.is_program ? by_surface(jobs) : std::vector<std::vector<std::size_t>>());
}

Status run_verify(const Options& given) {
  const Options options = with_claim_separated(given);
  Report report = begin_report(options);
  add_verification(report, options);
  return finish_report(options, report);
}

}  // namespace nefcheck
