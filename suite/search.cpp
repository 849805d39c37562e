#include "properties/engines/exhaustive.hpp"
#include "suite/checks.hpp"
#include "suite/jobs.hpp"

namespace nefcheck {
namespace {

/// Those of the usual surfaces that have every name that the claim uses.
std::vector<std::string> surfaces_to_search(const Claim& claim) {
  if (!claim.surfaces.empty() || !claim.statement) return claim.surfaces.empty() ? default_surfaces() : claim.surfaces;
  std::vector<std::string> names;
  for (const Target& target : expand_targets({"P2", "Fn", "delpezzo", "toric", "weak"})) {
    try {
      Claim reread = claim;
      reread.use_target(target);
      check_names(*reread.statement, target.surface);
      names.push_back(target.name);
    } catch (const InputError&) {
      continue;
    }
  }
  return names.empty() ? std::vector<std::string>{"dP8"} : names;  // Which then gives the error.
}

}  // namespace

Report search(const SearchRequest& request, Run& run) {
  Report report = run.empty_report("search");
  if (request.differences) {
    const Surface there = run.notation(request.differences->surface).surface();
    for (const Surface& here : run.surfaces.single_surfaces(run.translated(request.selection.surfaces))) {
      const ExhaustiveOptions options{.bound = request.bound, .deadline = run.stop.after(request.seconds)};
      report.records.push_back(search_differences(here, there, options, request.differences->limit));
    }
    return run.finished(std::move(report));
  }
  if (!request.selection.names_claims()) {
    throw InputError("search needs a claim, such as 'nef(D) => D.K <= 0', or --claims or --claim-file");
  }
  const std::vector<Job> jobs =
      make_jobs(request.selection, chosen_claims(request.selection, {}, run), surfaces_to_search, run);
  const auto saved = saved_cases(jobs, run);
  const auto work = [&](std::size_t i, const RecordFallback& fallback) {
    const SolverOptions solver{request.bound, Deadline(request.seconds), run.out};
    return search_claim(jobs[i].claim, jobs[i].target,
                        {request.engine, solver, run.seed, request.cases, saved[i], fallback});
  };
  report.records = run_jobs(jobs, {"search", engine_name(request.engine), work}, run);
  return run.finished(std::move(report));
}

}  // namespace nefcheck
