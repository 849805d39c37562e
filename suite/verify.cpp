#include <algorithm>

#include "suite/checks.hpp"
#include "suite/jobs.hpp"
#include "support/text.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

std::vector<Job> verification_jobs(const VerifyRequest& request, const Implementation& implementation, Run& run) {
  Subject least = implementation.is_core() && !request.mutants ? Subject::core : Subject::shift;
  if (implementation.is_program) least = Subject::cohomology;
  const std::vector<Claim> claims = chosen_claims(
      request.selection, [&](const Claim& claim) { return !claim.expect_refuted && claim.subject >= least; }, run);
  for (const Claim& claim : claims) {
    if (!implementation.is_core() && claim.subject == Subject::core) {
      throw InputError("the claim '" + claim.name + "' asks the implementation nothing, so it cannot test " +
                       implementation.name);
    }
  }
  const auto own_surfaces = [&](const Claim& claim) {
    if (!implementation.default_surfaces.empty()) return implementation.default_surfaces;
    if (!claim.in_catalogue) return claim.surfaces.empty() ? default_surfaces() : claim.surfaces;
    std::vector<std::string> names = claim.surfaces.empty() ? catalogue_surfaces() : claim.surfaces;
    // Another implementation is asked about the further families only if they are named.
    const auto is_further = [](const std::string& name) {
      return std::ranges::count(catalogue_surfaces(), name) > std::ranges::count(default_surfaces(), name);
    };
    if (implementation.is_program || implementation.name == paper_implementation().name)
      std::erase_if(names, is_further);
    return names;
  };
  return make_jobs(request.selection, claims, own_surfaces, run);
}

Case replayed_case(const VerifyRequest& request, const Run& run, const Job& job) {
  if (job.target.is_family() || request.selection.surfaces.empty()) {
    throw InputError("--divisor needs --surfaces with single surfaces, not families");
  }
  Case example = zero_case(job.target.surface, job.claim.variables);
  for (Value& value : example.values) {
    const auto given = request.replay.find(value.name);
    if (given == request.replay.end()) {
      throw InputError("the claim '" + job.claim.name + "' names " + value.name + ", so it needs " +
                       replay_option(value.name) + "...");
    }
    value.coefficients = value.is_integer ? Divisor{parse_integer(trim(given->second))}
                                          : run.parse({example.surface, run.convention}, given->second);
  }
  return example;
}

/// One worker takes all of a surface's claims, because they put the same questions to the program.
std::vector<std::vector<std::size_t>> by_surface(const std::vector<Job>& jobs) {
  std::vector<std::vector<std::size_t>> groups;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    const auto group = std::ranges::find(groups, jobs[i].target.name,
                                         [&](const auto& members) { return jobs[members[0]].target.name; });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(i);
  }
  // The slowest first.
  std::ranges::stable_partition(groups, [&](const auto& members) { return jobs[members[0]].target.is_family(); });
  return groups;
}

std::vector<Record> verification_records(const VerifyRequest& request, Run& run) {
  const Implementation implementation =
      implementation_named(request.against, request.limits, {request.answer_seconds, request.start_seconds, run.note});
  const RandomOptions random{run.seed, request.cases, request.limits.coefficient, {}};
  const std::vector<Job> jobs = verification_jobs(request, implementation, run);
  // The workers inherit what is computed before they start.
  for (const Job& job : jobs) {
    if (job.target.surface.data().traits().has_weyl_symmetry) static_cast<void>(job.target.surface.nef_generators());
  }
  JobPlan plan{"verify", "random"};
  if (!request.replay.empty()) {
    std::vector<Case> cases;
    std::ranges::transform(jobs, std::back_inserter(cases),
                           std::bind_front(replayed_case, std::cref(request), std::cref(run)));
    plan.work = [&](std::size_t i, const RecordFallback&) {
      return replay_case(jobs[i].claim, cases[i], implementation);
    };
    return run_jobs(jobs, plan, run);
  }
  if (request.mutants) {
    plan.work = [&](std::size_t i, const RecordFallback&) { return hunt_mutant(mutants()[i], jobs, random); };
    return run_jobs(std::vector(mutants().size(), jobs[0]), plan, run);
  }
  const auto saved = saved_cases(jobs, run);
  plan.work = [&](std::size_t i, const RecordFallback&) {
    return verify_claim(jobs[i].claim, jobs[i].target, implementation, random, saved[i]);
  };
  if (implementation.is_program) plan.groups = by_surface(jobs);
  return run_jobs(jobs, plan, run);
}

}  // namespace

Report verify(const VerifyRequest& request, Run& run) {
  Report report = run.empty_report("verify");
  report.records = verification_records(request, run);
  return run.finished(std::move(report));
}

}  // namespace nefcheck
