#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "properties/engines/exhaustive.hpp"
#include "solver/prove.hpp"

namespace nefcheck {
namespace {

void add_differences(Report& report, const Options& options, double seconds) {
  const Surface there = load_surface(options.text("--differs-from"));
  const std::size_t limit = options.count("--limit", 1, 1'000'000).value_or(20);
  for (const Surface& here : single_surfaces(options)) {
    report.records.push_back(search_differences(
        here, there, {.bound = options.integer("--bound", 0), .deadline = Deadline(seconds)}, limit));
  }
}

/// Those of the usual surfaces that have every name that the claim uses.
std::vector<std::string> surfaces_to_search(const Claim& claim) {
  if (!claim.surfaces.empty() || !claim.statement) return claim.surfaces.empty() ? default_surfaces() : claim.surfaces;
  std::vector<std::string> names;
  for (const Target& target : expand_targets({"P2", "Fn", "delpezzo", "toric", "weak"})) {
    try {
      check_names(*claim.statement, target.surface);
      names.push_back(target.name);
    } catch (const InputError&) {
      continue;
    }
  }
  return names.empty() ? std::vector<std::string>{"dP8"} : names;  // Which then gives the error.
}

}  // namespace

Status run_search(const Options& given) {
  const Options options = with_claim_separated(given);
  options.forbid_together("--differs-from", {"CLAIM", "--claim", "--claims", "--claim-file", "--engine"});
  Report report = begin_report(options);
  const double seconds = options.positive("--timeout", 10);
  if (options.has("--differs-from")) {
    add_differences(report, options, seconds);
    return finish_report(options, report);
  }
  if (!names_claims(options)) {
    throw InputError("search needs a claim, such as 'nef(D) => D.K <= 0', or --claims or --claim-file");
  }
  SearchOptions search{static_cast<Engine>(options.choice("--engine", {"auto", "exhaustive", "random", "smt"})),
                       {options.integer("--bound", 0), {}, std::nullopt},
                       options.seed(),
                       options.count("--cases", 1, kMaxCases),
                       {}};
  if (options.has("--out")) search.solver.out = options.text("--out");
  const std::vector<Job> jobs = make_jobs(options, chosen_claims(options, {}), surfaces_to_search);
  std::vector<std::vector<Case>> saved;
  saved.reserve(jobs.size());
  for (const Job& job : jobs) saved.push_back(saved_cases(options, job));
  run_jobs(report, options, jobs, [&](std::size_t i, const RecordFallback& fallback) {
    search.fall_back_on = fallback;
    search.solver.deadline = Deadline(seconds);
    search.saved = saved[i];
    return search_claim(jobs[i].claim, jobs[i].target, search);
  });
  return finish_report(options, report);
}

}  // namespace nefcheck
