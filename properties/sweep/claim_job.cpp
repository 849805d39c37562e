// A sweep that judges a claim on each row.
#include "properties/engines/exhaustive.hpp"
#include "properties/language/symmetry.hpp"
#include "properties/sweep/sweep.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

SweepJob claim_job(const Claim& claim, const Surface& surface, const Integer& bound) {
  constexpr std::size_t kCasesToMinimise = 200'000;
  if (claim.name == "kernels-agree") throw InputError("a sweep with no claim is what compares the kernels");
  // A claim with no variable keeps the box of D, which its checkpoints and shards count.
  const Case origin =
      claim.variables.empty() ? case_at(surface, Divisor(surface.size())) : zero_case(surface, claim.variables);
  const bool has_one_divisor = origin.values.size() == 1 && !origin.values[0].is_integer;
  const bool sorted = claim.statement && has_one_divisor && symmetry_of(*claim.statement, surface) != Symmetry::none;
  const bool is_native = !claim.statement || claim.statement->convention == Convention::native;
  const std::string convention = is_native ? "" : "\n" + convention_name(claim.convention);
  const auto kept = std::make_shared<const Claim>(claim);
  SweepJob job{
      blank_record(claim, surface.name(), "sweep"),
      join({claim.text + convention + join(claim.definitions, "\n"), surface_identity(surface), bound.str()}, "\n"),
      bound, Box(coordinates_of(origin).size(), bound, sorted), kSlowRowsPerChunk};

  job.make_checker = [kept, origin](const Deadline& stop) {
    const auto judge = std::make_shared<Judge>(*kept, core_implementation());
    judge->deadline = stop;
    return [kept, judge, example = origin](const Rows& rows, SweepTotals& totals) mutable {
      judge->tally = {};
      for (std::size_t row = 0; row < rows.size() && !totals.failure; ++row) {
        totals.orbits += 1;
        set_coordinates(example, rows.divisor(row));
        if (judge->count(example, rows.weights[row]) == Outcome::fails) totals.failure = rows.divisor(row);
      }
      totals.tally.add(judge->tally);
    };
  };

  job.conclude = [=](const SweepTotals& totals) {
    if (kept->variables.empty()) {
      Record record = decide_closed(*kept, surface, core_implementation(), "sweep");
      std::tie(record.cases, record.premise_met) = std::pair(totals.tally.cases, totals.tally.premise_met);
      return record;
    }
    Judge judge(*kept, core_implementation());
    judge.tally = totals.tally;
    Record record = judge.conclude(surface.name(), "sweep");
    if (sorted) record.reductions = {"one divisor for each permutation of the points"};
    if (!totals.failure) return record;
    Case failure = origin;
    set_coordinates(failure, *totals.failure);
    record.minimal = minimise(judge, failure, {.bound = bound, .budget = kCasesToMinimise});
    judge.refute(record, failure);
    return record;
  };
  return job;
}

}  // namespace nefcheck
