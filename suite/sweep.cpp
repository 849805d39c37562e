#include <fmt/format.h>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "properties/sweep/checkpoint.hpp"
#include "support/ranks.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

std::vector<SweepJob> sweep_jobs(const Options& options) {
  const Integer bound = options.integer("--bound", 0).value();
  std::vector<SweepJob> jobs;
  const std::vector<Surface> surfaces = single_surfaces(options);
  if (names_claims(options)) {
    for (const Job& job : make_jobs(options, chosen_claims(options, {}), {})) {
      jobs.push_back(claim_job(job.claim, job.target.surface, bound));
    }
    return jobs;
  }
  for (const Surface& surface : surfaces) {
    if (options.has("--differs-from")) {
      jobs.push_back(difference_job(surface, load_surface(options.text("--differs-from")), bound,
                                    options.count("--limit", 1, 1'000'000).value_or(20)));
    } else {
      jobs.push_back(comparison_job(surface, bound, paper_algorithm(surface),
                                    options.has("--oracle") ? oracle_algorithm(surface) : core_algorithm(surface)));
    }
  }
  return jobs;
}

/// Every rank gets the same command line, so each needs its own files.
void separate_files(Options& options, const Shard& shard) {
  const std::string name = fmt::format("shard-{}-of-{}", shard.index, shard.count);
  if (options.has("--out")) options.values["--out"] = {options.text("--out") + "/" + name};
  if (options.has("--checkpoint")) options.values["--checkpoint"] = {options.text("--checkpoint") + "." + name};
  take_folder(options);
}

Status sweep_shard(const Options& given) {
  Options options = with_claim_separated(given);
  for (const char* mode : {"--oracle", "--differs-from"}) {
    options.forbid_together(mode, {"CLAIM", "--claim", "--claims", "--claim-file"});
  }
  options.forbid_together("--oracle", {"--differs-from"});
  SweepOptions sweep{std::nullopt, options.jobs(), {}};
  if (options.has("--shard")) sweep.shard = parse_shard(options.text("--shard"));
  const Shard shard = sweep.shard.value_or(Shard{});
  if (options.text("--shard").starts_with("auto")) separate_files(options, shard);
  const std::vector<SweepJob> jobs = sweep_jobs(options);
  Report report = begin_report(options);

  const std::string checkpoint = options.text("--checkpoint");
  std::vector<SweepTotals> totals(jobs.size());
  if (!checkpoint.empty() && std::filesystem::exists(checkpoint)) {
    totals = read_file(checkpoint, [&](const std::string& text) { return parse_checkpoint(text, jobs, shard); });
    note("resuming from " + checkpoint);
  }
  double last_saved = 0;
  const auto save = [&] {
    if (!checkpoint.empty()) write_file(checkpoint, checkpoint_text(jobs, shard, totals));
    last_saved = Deadline::now();
  };
  save();
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    Progress progress("sweep " + shorten(jobs[i].heading.surface, 24));
    sweep.progress = [&](const SweepTotals&, double share) {
      progress.update(share);
      if (Deadline::now() - last_saved > 1) save();
      return !interrupted();
    };
    report.records.push_back(run_sweep(jobs[i], sweep, totals[i]));
    save();
  }
  return finish_report(options, report);
}

}  // namespace

Status run_sweep_command(const Options& given) {
  if (!given.text("--shard").starts_with("auto")) return sweep_shard(given);
  const RankBarrier barrier(given.text("--out", std::filesystem::temp_directory_path()));
  try {
    const Status status = sweep_shard(given);
    barrier.leave(status != Status::passed);
    return status;
  } catch (const std::exception&) {
    barrier.leave(true);
    throw;
  }
}

}  // namespace nefcheck
