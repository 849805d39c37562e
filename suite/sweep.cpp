#include "properties/sweep/checkpoint.hpp"
#include "suite/checks.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace nefcheck {
namespace {

constexpr double kSecondsBetweenSaves = 1;

std::vector<SweepJob> sweep_jobs(const SweepRequest& request, Run& run) {
  const std::vector<Surface> surfaces = run.surfaces.single_surfaces(run.translated(request.selection.surfaces));
  std::vector<SweepJob> jobs;
  if (request.selection.names_claims()) {
    for (const Job& job : make_jobs(request.selection, chosen_claims(request.selection, {}, run), {}, run)) {
      jobs.push_back(claim_job(job.claim, job.target.surface, request.bound));
    }
    return jobs;
  }
  for (const Surface& surface : surfaces) {
    if (const auto& differences = request.differences) {
      jobs.push_back(
          difference_job(surface, run.notation(differences->surface).surface(), request.bound, differences->limit));
    } else {
      jobs.push_back(comparison_job(surface, request.bound, paper_algorithm(surface),
                                    request.against_oracle ? oracle_algorithm(surface) : core_algorithm(surface)));
    }
  }
  return jobs;
}

}  // namespace

Report sweep(const SweepRequest& request, Run& run) {
  const Shard shard = request.shard.value_or(Shard{});
  const std::vector<SweepJob> jobs = sweep_jobs(request, run);
  std::vector<SweepTotals> totals(jobs.size());
  if (!request.checkpoint.empty() && std::filesystem::exists(request.checkpoint)) {
    totals =
        read_file(request.checkpoint, [&](const std::string& text) { return parse_checkpoint(text, jobs, shard); });
    run.note("resuming from " + request.checkpoint);
  }
  Deadline next_save;
  const auto save = [&] {
    if (!request.checkpoint.empty()) write_file(request.checkpoint, checkpoint_text(jobs, shard, totals));
    next_save = Deadline(kSecondsBetweenSaves);
  };
  save();
  Report report = run.empty_report("sweep");
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    const std::string stage = "sweep " + shorten(jobs[i].heading.surface, 24);
    const auto progress = [&](const SweepTotals&, double share) {
      run.progress(stage, share);
      if (next_save.expired()) save();
      return true;
    };
    report.records.push_back(run_sweep(jobs[i], {request.shard, run.jobs, progress, run.stop}, totals[i]));
    run.progress(stage, 1);
    save();
  }
  return run.finished(std::move(report));
}

}  // namespace nefcheck
