// Where h⁰ jumps between two complex structures on one lattice.
#include <algorithm>

#include "properties/engines/exhaustive.hpp"
#include "reports/escape.hpp"
#include "reports/explanation_text.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

void require_same_lattice(const Surface& here, const Surface& there) {
  if (here.data().form == there.data().form && here.canonical() == there.canonical()) return;
  throw InputError(shorten(here.name()) + " and " + shorten(there.name()) +
                   " are not on one lattice: their bases give different intersection forms or canonical classes");
}

Record difference_record(const Surface& here, const Surface& there, const std::string& engine) {
  return {.claim = "same-h0",
          .statement = "h0(D) is the same as on " + there.name(),
          .surface = here.name(),
          .engine = engine};
}

void skip_difference(Tally& tally, const Surface& here, const Divisor& divisor) {
  if (tally.skipped == 0) {
    tally.first_left_out = case_text(case_at(here, divisor));
    tally.first_skipped = "no theorem gives h0 on both surfaces";
  }
  tally.skipped += 1;
}

void conclude_differences(Record& record, const Tally& tally, const Surface& here, const Surface& there) {
  record.premise_met = record.cases = tally.cases;
  record.skipped = tally.skipped;
  if (record.differences.empty()) {
    record.verdict = Verdict::held;
    if (record.cases == 0)
      record.leave_open(Cause::no_case, "no theorem gives h0 on both surfaces for any divisor tried");
    return;
  }
  if (record.skipped > 0) record.reason = "there may be more among the " + record.skipped.str() + " that were skipped";
  const Difference& first = record.differences[0];
  record.verdict = Verdict::refuted;
  record.counterexample = {here.name(),
                           {{"D", first.divisor}},
                           format_divisor(here, first.divisor),
                           record.statement,
                           {{"h0 here", first.here.str()}, {"h0 there", first.there.str()}},
                           {},
                           step_lines(here, explain(here, first.divisor)),
                           {}};
  Oracle near(here);
  Oracle far(there);
  if (near.h(0, first.divisor, Effort::thorough) == first.here &&
      far.h(0, first.divisor, Effort::thorough) == first.there) {
    record.counterexample->confirmed_by.push_back("the oracle: " + near.name());
  }
  record.replay = "nefcheck search --surfaces " + shell_word(here.name()) + " --differs-from " +
                  shell_word(there.name()) + " --bound " + height(first.divisor).str() + " --limit 1";
}

Record search_differences(const Surface& here, const Surface& there, const ExhaustiveOptions& options,
                          std::size_t limit) {
  require_same_lattice(here, there);
  constexpr int kAnticanonicalMultiples = 6;
  Record record = difference_record(here, there, "exhaustive");
  const std::int64_t bound = std::min(options.bound.value_or(INT64_MAX), Integer(INT64_MAX)).word();
  Tally tally;
  std::optional<Divisor> next;
  const auto visit = [&](const Divisor& divisor) {
    if (options.deadline.expired()) {
      next = divisor;
      return false;
    }
    const std::optional<Integer> a = h0(here, divisor);
    const std::optional<Integer> b = h0(there, divisor);
    if (a && b) tally.cases += 1;
    if (!a || !b) skip_difference(tally, here, divisor);
    if (a && b && a != b) record.differences.push_back({divisor, *a, *b});
    return record.differences.size() < limit;
  };
  std::int64_t size = 0;
  for (; size <= Integer(bound) * here.size() && for_each_of_size(here.size(), size, bound, visit); ++size) {
    if (record.differences.empty() && tally.skipped == 0 && size <= bound) record.exhausted_size = size;
  }
  const bool finished = size > Integer(bound) * here.size();
  // Special positions show first on the multiples of −K, which are far beyond enumeration at a high rank.
  for (int multiple = 1; multiple <= kAnticanonicalMultiples && !finished && record.differences.empty(); ++multiple) {
    const Divisor divisor = times(-multiple, here.canonical());
    const std::optional<Integer> a = height(divisor) <= bound ? h0(here, divisor) : std::nullopt;
    const std::optional<Integer> b = a ? h0(there, divisor) : std::nullopt;
    if (a && b && a != b) record.differences.push_back({divisor, *a, *b});
  }
  record.difference_count = record.differences.size();
  conclude_differences(record, tally, here, there);
  if (finished) record.bound = options.bound;
  if (record.counterexample) {
    record.minimal = size_of(record.counterexample->values) - 1 <= record.exhausted_size.value_or(-1);
    if (!finished) record.reason = "the list stops at --limit or at the time-out; there may be more";
  } else if (options.bound && next) {
    record.leave_open(Cause::unfinished, "time ran out before the box was covered; the first left out is " +
                                             case_text(case_at(here, *next)));
  } else if (options.bound) {
    require_no_skips(record, tally);
  } else if (record.verdict == Verdict::held && record.exhausted_size) {
    record.reason = "covered every divisor of size up to " + record.exhausted_size->str();
  }
  return record;
}

}  // namespace nefcheck
