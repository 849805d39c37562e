// What a sweep can check on each row.
#include <algorithm>
#include <numeric>

#include "properties/catalogue/native.hpp"
#include "properties/engines/exhaustive.hpp"
#include "properties/sweep/sweep.hpp"
#include "reports/escape.hpp"
#include "reports/explanation_text.hpp"
#include "surfaces/kernels/lanes.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kSlowRowsPerChunk = 1 << 14;

/// Its data, and not its name, since a file can change and can be reached by several paths.
std::string surface_identity(const Surface& surface) {
  std::string text =
      join(surface.canonical()) + ";" + surface.data().chi.str() + (surface.data().nef_vanishing ? "+" : "-");
  for (const SparseVector& row : surface.data().form) text += ";" + linear_combination(surface.basis(), row);
  for (const Curve& curve : surface.data().mori) text += ";" + curve_name(surface, curve);
  return text;
}

bool has_symmetric_points(const Surface& surface) {
  return symmetry_of(parse_statement("true"), surface) != Symmetry::none;
}

template <class Compute>
void row_by_row(std::size_t length, std::span<const std::int64_t> columns, BatchResult& result, Compute compute) {
  const std::size_t rows = columns.size() / length;
  result.wide.clear();
  for (auto* column : {&result.h0, &result.h1, &result.h2}) column->resize(rows);
  Divisor divisor(length);
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t j = 0; j < length; ++j) divisor[j] = columns[j * rows + row];
    result.set(row, compute(divisor));
  }
}

NamedAlgorithm lane_algorithm(std::string name, const Surface& surface, LanePlan plan) {
  return {std::move(name), [surface, plan = std::move(plan)] {
            return [surface, plan](std::span<const std::int64_t> columns, BatchResult& result) {
              run_batch(surface, plan, columns, result);
            };
          }};
}

void count_rows(const Rows& rows, std::size_t count, SweepTotals& totals) {
  totals.orbits += count;
  totals.tally.cases +=
      std::accumulate(rows.weights.begin(), rows.weights.begin() + static_cast<std::ptrdiff_t>(count), std::int64_t{0});
}

Cohomology single_row(const NamedAlgorithm& algorithm, const Divisor& divisor) {
  std::vector<std::int64_t> columns;
  for (const Integer& k : divisor) columns.push_back(k.word());
  BatchResult result;
  algorithm.make()(columns, result);
  return result.at(0);
}

}  // namespace

NamedAlgorithm paper_algorithm(const Surface& surface) {
  if (has_symmetric_points(surface)) return lane_algorithm("the paper's formula", surface, paper_plan(surface));
  return {"the paper's formula", [surface] {
            return [surface](std::span<const std::int64_t> columns, BatchResult& result) {
              row_by_row(surface.size(), columns, result,
                         [&](const Divisor& divisor) { return cohomology_by_shift(surface, divisor); });
            };
          }};
}

NamedAlgorithm core_algorithm(const Surface& surface) {
  if (surface.data().family == Family::custom) {
    throw InputError("there is no second algorithm for " + shorten(surface.name()) + "; give the sweep a claim");
  }
  return lane_algorithm(surface.data().blows_up_plane() ? "Cremona reduction" : "the toric kernel", surface,
                        fastest_plan(surface));
}

NamedAlgorithm oracle_algorithm(const Surface& surface) {
  const std::string name = Oracle(surface).name();
  if (name.empty()) throw InputError("no oracle reaches " + shorten(surface.name()));
  return {"the oracle", [surface] {
            return [surface, oracle = std::make_shared<Oracle>(surface)](std::span<const std::int64_t> columns,
                                                                         BatchResult& result) {
              row_by_row(surface.size(), columns, result, [&](const Divisor& divisor) {
                if (auto values = oracle->cohomology(divisor, Effort::thorough)) return std::move(*values);
                throw InputError("(" + join(divisor) + ") is beyond the oracle's reach; choose a smaller --bound");
              });
            };
          }};
}

SweepJob comparison_job(const Surface& surface, const Integer& bound, NamedAlgorithm first, NamedAlgorithm second) {
  const bool by_oracle = second.name == "the oracle";
  const Record heading{.claim = by_oracle ? "formula-matches-oracle" : "formula-matches-kernel",
                       .statement = "h(D) by " + first.name + " == h(D) by " + second.name,
                       .surface = surface.name(),
                       .engine = "sweep"};
  const bool sorted = has_symmetric_points(surface);
  SweepJob job{heading, join({heading.statement, surface_identity(surface), bound.str()}, "\n"), bound,
               Box(surface.size(), bound, sorted)};
  if (by_oracle || !sorted) job.rows_per_chunk = kSlowRowsPerChunk;
  job.make_checker = [first, second] {
    return [left = first.make(), right = second.make(), a = BatchResult(), b = BatchResult()](
               const Rows& rows, SweepTotals& totals) mutable {
      left(rows.columns, a);
      right(rows.columns, b);
      if (a.h0 == b.h0 && a.h1 == b.h1 && a.h2 == b.h2 && a.wide == b.wide) {
        return count_rows(rows, rows.size(), totals);
      }
      std::size_t row = 0;
      while (a.at(row) == b.at(row)) ++row;
      totals.failure = rows.divisor(row);
      count_rows(rows, row + 1, totals);
    };
  };
  job.conclude = [=, first = std::move(first), second = std::move(second)](const SweepTotals& totals) {
    Record record = heading;
    record.cases = record.premise_met = totals.tally.cases;
    record.verdict = totals.failure ? Verdict::refuted : Verdict::held;
    if (by_oracle) record.oracle = {Oracle(surface).name(), static_cast<std::uint64_t>(record.cases.word())};
    if (sorted) record.reductions = {"one divisor for each permutation of the points"};
    if (!totals.failure) return record;
    const Divisor& divisor = *totals.failure;
    record.counterexample = {surface.name(),
                             divisor,
                             std::nullopt,
                             format_divisor(surface, divisor),
                             heading.statement,
                             {{"h(D) by " + first.name, cohomology_text(single_row(first, divisor))},
                              {"h(D) by " + second.name, cohomology_text(single_row(second, divisor))}},
                             {},
                             step_lines(surface, explain(surface, divisor)),
                             {}};
    record.replay = "nefcheck sweep --surfaces " + shell_word(surface.name()) + " --bound " + height(divisor).str() +
                    (by_oracle ? " --oracle" : "");
    return record;
  };
  return job;
}

SweepJob claim_job(const Claim& claim, const Surface& surface, const Integer& bound) {
  if (claim.name == "kernels-agree") throw InputError("a sweep with no claim is what compares the kernels");
  const std::size_t size = surface.size();
  const bool sorted = claim.statement && !claim.uses_other && symmetry_of(*claim.statement, surface) != Symmetry::none;
  const auto kept = std::make_shared<const Claim>(claim);
  const auto case_of = [surface, size](Divisor row) {
    Divisor other(row.begin() + static_cast<std::ptrdiff_t>(size), row.end());
    row.resize(size);
    return Case{surface, std::move(row), std::move(other)};
  };
  SweepJob job{blank_record(claim, surface.name(), "sweep"),
               join({claim.text, surface_identity(surface), bound.str()}, "\n"), bound,
               Box(claim.uses_other ? 2 * size : size, bound, sorted), kSlowRowsPerChunk};
  job.make_checker = [kept, case_of] {
    return [kept, case_of, judge = std::make_shared<Judge>(*kept, core_implementation())](const Rows& rows,
                                                                                          SweepTotals& totals) {
      judge->tally = {};
      for (std::size_t row = 0; row < rows.size() && !totals.failure; ++row) {
        totals.orbits += 1;
        if (judge->count(case_of(rows.divisor(row)), rows.weights[row]) == Outcome::fails) {
          totals.failure = rows.divisor(row);
        }
      }
      totals.tally.add(judge->tally);
    };
  };
  job.conclude = [=](const SweepTotals& totals) {
    Judge judge(*kept, core_implementation());
    judge.tally = totals.tally;
    Record record = judge.conclude(surface.name(), "sweep");
    if (sorted) record.reductions = {"one divisor for each permutation of the points"};
    if (!totals.failure) return record;
    Case failure = case_of(*totals.failure);
    record.minimal = minimise(judge, failure, {.bound = bound, .budget = 200'000});
    judge.refute(record, failure);
    return record;
  };
  return job;
}

SweepJob difference_job(const Surface& here, const Surface& there, const Integer& bound, std::size_t limit) {
  require_same_lattice(here, there);
  SweepJob job{difference_record(here, there, "sweep"),
               join({surface_identity(here), surface_identity(there), bound.str(), std::to_string(limit)}, "\n"),
               bound,
               Box(here.size(), bound, false),
               1 << 20,
               limit};
  job.make_checker = [=] {
    return [=, a = BatchResult(), b = BatchResult()](const Rows& rows, SweepTotals& totals) mutable {
      const bool all_known = here.data().nef_vanishing && there.data().nef_vanishing;
      if (all_known) cohomology_batch(here, rows.columns, a);
      if (all_known) cohomology_batch(there, rows.columns, b);
      count_rows(rows, rows.size(), totals);
      for (std::size_t row = 0; row < rows.size(); ++row) {
        if (all_known && a.h0[row] == b.h0[row] && a.h0[row] != BatchResult::kWide) continue;
        Divisor divisor = rows.divisor(row);
        const std::optional<Integer> near = all_known ? a.at(row).h0 : h0(here, divisor);
        const std::optional<Integer> far = all_known ? b.at(row).h0 : h0(there, divisor);
        if (!near || !far) {
          totals.tally.cases -= 1;
          skip_difference(totals.tally, here, divisor);
        } else if (near != far) {
          totals.difference_count += 1;
          totals.differences.push_back({std::move(divisor), *near, *far});
        }
      }
      if (totals.differences.size() > 2 * limit) keep_differences(totals.differences, limit);
    };
  };
  job.conclude = [=, heading = job.heading](const SweepTotals& totals) {
    Record record = heading;
    record.differences = totals.differences;
    record.difference_count = totals.difference_count;
    conclude_differences(record, totals.tally, here, there);
    return record;
  };
  return job;
}

}  // namespace nefcheck
