// Checks every divisor of a box. Chunks are added up in order, so a sweep's state is one number and some totals.
#pragma once

#include <nefcheck/batch.hpp>

#include "properties/engines/judge.hpp"
#include "properties/sweep/box.hpp"

namespace nefcheck {

/// What a stretch of the box came to.
struct SweepTotals {
  std::uint64_t next_chunk = 0;
  Integer orbits;
  Tally tally;
  std::optional<Divisor> failure;  ///< The first; it ends the sweep.
  std::vector<Difference> differences;
  Integer difference_count;
};

using RowChecker = std::function<void(const Rows&, SweepTotals&)>;

struct SweepJob {
  Record heading;  ///< The claim and the surface.
  std::string identity;
  Integer bound;
  Box box;
  std::size_t rows_per_chunk = 1 << 20;
  std::size_t differences_kept = 0;
  std::function<RowChecker()> make_checker;  ///< Once for each thread.
  std::function<Record(const SweepTotals&)> conclude;
};

/// Makes a function from columns to cohomology, for one thread.
using BatchAlgorithm = std::function<std::function<void(std::span<const std::int64_t>, BatchResult&)>()>;
struct NamedAlgorithm {
  std::string name;
  BatchAlgorithm make;
};
NamedAlgorithm paper_algorithm(const Surface& surface);
NamedAlgorithm core_algorithm(const Surface& surface);
NamedAlgorithm oracle_algorithm(const Surface& surface);

/// On dPₙ both algorithms get only sorted rows, so both must be symmetric in the points.
SweepJob comparison_job(const Surface& surface, const Integer& bound, NamedAlgorithm first, NamedAlgorithm second);
SweepJob claim_job(const Claim& claim, const Surface& surface, const Integer& bound);
SweepJob difference_job(const Surface& here, const Surface& there, const Integer& bound, std::size_t limit);

struct SweepOptions {
  std::optional<Shard> shard;
  unsigned threads = 1;
  /// After each chunk, with the share of the job that is done. Returns whether to go on.
  std::function<bool(const SweepTotals&, double)> progress;
};

/// Goes on from `totals`. The record is inconclusive if the sweep was stopped.
Record run_sweep(const SweepJob& job, const SweepOptions& options, SweepTotals& totals);
/// Joins shards. Throws InputError for shards of different jobs, or one given twice.
std::vector<Record> merge_shards(const std::vector<std::vector<Record>>& shards);
/// Keeps the smallest.
void keep_differences(std::vector<Difference>& differences, std::size_t limit);

}  // namespace nefcheck
