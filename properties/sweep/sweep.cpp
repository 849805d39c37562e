#include "properties/sweep/sweep.hpp"

#include <fmt/format.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <numeric>

#include "reports/explanation_text.hpp"
#include "support/hash.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kRowsPerBatch = 1024;  // Small enough to stay in the cache between the two algorithms.
constexpr std::uint64_t kLeastChunks = 1024;

struct SweepThread {
  RowChecker check;
  Rows rows;
};

void add_chunk(SweepTotals& totals, SweepTotals chunk, std::size_t differences_kept) {
  totals.next_chunk = chunk.next_chunk;
  totals.orbits += chunk.orbits;
  totals.tally.add(chunk.tally);
  totals.failure = std::move(chunk.failure);
  totals.difference_count += chunk.difference_count;
  std::ranges::move(chunk.differences, std::back_inserter(totals.differences));
  keep_differences(totals.differences, differences_kept);
}

}  // namespace

std::string surface_identity(const Surface& surface) {
  const SurfaceData& data = surface.data();
  std::string text = join(data.canonical) + ";" + data.chi.str() + (data.vanishes_on_nef_cone() ? "+" : "-");
  for (const SparseVector& row : data.form) text += ";" + linear_combination(data.basis, row);
  for (const Curve& curve : data.known_mori) text += ";" + curve_name(surface, curve);
  // These do not follow from the rest.
  if (!data.traits().lists_every_curve || data.traits().is_singular || data.traits().is_k3)
    text += ";" + data.name + (data.assumes_shgh ? ";shgh" : "");
  return text;
}

void count_rows(const Rows& rows, std::size_t count, SweepTotals& totals) {
  totals.orbits += count;
  totals.tally.cases +=
      std::accumulate(rows.weights.begin(), rows.weights.begin() + static_cast<std::ptrdiff_t>(count), std::int64_t{0});
}

void keep_differences(std::vector<Difference>& differences, std::size_t limit) {
  std::ranges::sort(differences, [](const Difference& a, const Difference& b) {
    const auto order = size_of(a.divisor) <=> size_of(b.divisor);
    return order != 0 ? order < 0 : a.divisor > b.divisor;
  });
  if (differences.size() > limit) differences.resize(limit);
}

Record run_sweep(const SweepJob& job, const SweepOptions& options, SweepTotals& totals) {
  const Shard shard = options.shard.value_or(Shard{});
  const std::uint64_t orbits = job.box.orbits();
  const std::uint64_t step = std::clamp<std::uint64_t>(orbits / kLeastChunks, 1, job.rows_per_chunk);
  const std::uint64_t chunks = (orbits + step - 1) / step;
  totals.next_chunk = std::max(totals.next_chunk, shard.index);

  tbb::enumerable_thread_specific<SweepThread> threads([&] { return SweepThread{job.make_checker(options.stop), {}}; });
  std::uint64_t handed_out = totals.next_chunk;
  std::atomic<bool> stopped = totals.failure.has_value();
  const auto next = [&](tbb::flow_control& flow) {
    if (stopped || handed_out >= chunks) flow.stop();
    return std::exchange(handed_out, handed_out + shard.count);
  };
  const auto check = [&](std::uint64_t number) {
    SweepThread& thread = threads.local();
    SweepTotals chunk{number + shard.count};
    const std::uint64_t end = std::min(orbits, (number + 1) * step);
    for (std::uint64_t first = number * step; first < end && !chunk.failure && !stopped; first += kRowsPerBatch) {
      job.box.fill(first, std::min<std::uint64_t>(kRowsPerBatch, end - first), thread.rows);
      thread.check(thread.rows, chunk);
    }
    return chunk;
  };
  const auto add = [&](SweepTotals chunk) {
    if (stopped) return;
    add_chunk(totals, std::move(chunk), job.differences_kept);
    const double done = std::min(1.0, static_cast<double>(totals.next_chunk) / static_cast<double>(chunks));
    stopped = (options.progress && !options.progress(totals, done)) || totals.failure || options.stop.expired();
  };
  const int cores = std::min(static_cast<int>(options.threads), tbb::this_task_arena::max_concurrency());
  std::string cause;
  try {
    tbb::task_arena(cores).execute([&] {
      tbb::parallel_pipeline(8 * static_cast<std::size_t>(cores),
                             tbb::make_filter<void, std::uint64_t>(tbb::filter_mode::serial_in_order, next) &
                                 tbb::make_filter<std::uint64_t, SweepTotals>(tbb::filter_mode::parallel, check) &
                                 tbb::make_filter<SweepTotals, void>(tbb::filter_mode::serial_in_order, add));
    });
  } catch (const Abandoned& error) {
    cause = std::string(": ") + error.what();
  }

  Record record = job.conclude(totals);
  record.bound = job.bound;
  record.orbits = totals.orbits;
  if (options.shard) record.shard = {shard.index, shard.count, fmt::format("{:016x}", stable_hash(job.identity))};
  if (totals.failure) return record;
  require_no_skips(record, totals.tally);
  // Only the merged result can say whether the premise ever held.
  if (record.is_part() && (record.cause == Cause::premise_unmet || record.cause == Cause::no_case)) record.hold();

  const Integer seen = totals.tally.cases + totals.tally.skipped + totals.tally.undefined;
  if (totals.next_chunk < chunks) {
    Rows next_row;
    job.box.fill(totals.next_chunk * step, 1, next_row);
    record.leave_open(Cause::unfinished, "the sweep was stopped after " + seen.str() + " divisors" + cause +
                                             "; the first left out is (" + shorten(join(next_row.divisor(0))) + ")");
  } else if (shard.count == 1 && seen != job.box.divisors()) {
    record.leave_open(Cause::error,
                      "the orbits add up to " + seen.str() + " divisors, but the box has " + job.box.divisors().str());
  }
  return record;
}

}  // namespace nefcheck
