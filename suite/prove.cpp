#include "solver/prove.hpp"

#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"

namespace nefcheck {

void add_proofs(Report& report, const Options& options, bool must_apply) {
  const double seconds = options.positive("--timeout", 60);
  const std::optional<Integer> bound = options.integer("--bound", 0);
  std::vector<Claim> claims = chosen_claims(options, [](const Claim& claim) { return !claim.prove_on.empty(); });
  // Unless the user asks for more, a claim of the catalogue is proved only where it is known that Z3 can.
  const bool only_provable = !must_apply || !names_claims(options);
  for (Claim& claim : claims) {
    if (only_provable && !claim.prove_on.empty()) claim.surfaces = claim.prove_on;
  }
  const std::vector<Target> given = chosen_targets(options, {});
  std::erase_if(claims, [&](const Claim& claim) {
    const auto applies = [&](const Target& target) { return applies_to(claim, target); };
    return !must_apply && (claim.prove_on.empty() || (!given.empty() && std::ranges::none_of(given, applies)));
  });
  if (claims.empty()) return;
  const std::vector<Job> jobs = make_jobs(options, claims, [](const Claim& claim) -> std::vector<std::string> {
    if (!claim.prove_on.empty()) return claim.prove_on;
    if (!claim.surfaces.empty()) return claim.surfaces;
    return {"P2", "Fn", "delpezzo"};
  });
  run_jobs(report, options, jobs, [&](std::size_t i, const RecordFallback& /*fallback*/) {
    SolverOptions solver{bound, Deadline(seconds), std::nullopt};
    if (options.has("--out")) solver.out = options.text("--out");
    return prove_claim(jobs[i].claim, jobs[i].target, solver);
  });
}

Status run_prove(const Options& given) {
  const Options options = with_claim_separated(given);
  Report report = begin_report(options);
  add_proofs(report, options);
  return finish_report(options, report);
}

}  // namespace nefcheck
