#include "properties/engines/exhaustive.hpp"

#include <algorithm>

#include "properties/engines/cone_walk.hpp"
#include "properties/generators/families.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kSmallSurface = 32;

/// Recurses on the nonzero entries only, so its depth is at most the size, however long the vector.
bool fill_from(Divisor& vector, std::size_t first, std::int64_t size, std::int64_t bound,
               const std::function<bool(const Divisor&)>& visit) {
  if (size == 0) return visit(vector);
  for (std::size_t i = first; i < vector.size(); ++i) {
    const std::int64_t room = static_cast<std::int64_t>(vector.size() - i - 1) * bound;
    for (std::int64_t value = std::min(size, bound); value >= std::max<std::int64_t>(1, size - room); --value) {
      for (const std::int64_t entry : {value, -value}) {
        vector[i] = entry;
        if (!fill_from(vector, i + 1, size - value, bound, visit)) return false;
      }
    }
    vector[i] = 0;
  }
  return true;
}

/// Where the hypotheses confine a variable to a cone, the cases outside it hold, and need no visit. In a few
/// dimensions they are too few to matter.
std::optional<ConeWalk> walk_inside_cones(const Judge& judge, const Case& origin, std::size_t length) {
  constexpr std::size_t kLeastLength = 6;
  constexpr std::size_t kMostLength = 200;
  if (length < kLeastLength || length > kMostLength) return std::nullopt;
  const std::vector<Cone> cones = cones_of(judge);
  std::vector<SparseVector> forms;
  std::size_t offset = 0;
  for (std::size_t i = 0; i < cones.size(); ++i) {
    for (SparseVector& form : forms_bounding(origin.surface, cones[i])) {
      for (auto& entry : form) entry.first += offset;
      forms.push_back(std::move(form));
    }
    offset += origin.values[i].coefficients.size();
  }
  return forms.empty() ? std::nullopt : std::optional(ConeWalk(length, forms));
}

}  // namespace

bool for_each_of_size(std::size_t length, std::int64_t size, std::int64_t bound,
                      const std::function<bool(const Divisor&)>& visit) {
  Divisor vector(length);
  return fill_from(vector, 0, size, std::min(bound, size), visit);
}

void run_exhaustive(Judge& judge, const Surface& surface, const ExhaustiveOptions& options, ExhaustiveRun& run) {
  const std::size_t size = surface.size();
  Case example = zero_case(surface, judge.claim().variables);
  const std::size_t length = coordinates_of(example).size();
  const std::int64_t bound = std::min(options.bound.value_or(INT64_MAX), Integer(INT64_MAX)).word();
  const Integer last = std::min(options.max_size.value_or(INT64_MAX), Integer(bound) * length);
  std::optional<ConeWalk> walk = walk_inside_cones(judge, example, length);
  std::size_t visited = 0;
  run.finished = false;
  for (; run.next_size <= last; ++run.next_size, run.done_in_size = 0) {
    run.is_clean = run.is_clean && run.next_size <= bound;
    judge.ledger.note_enumerated(surface, run.next_size);
    std::size_t place = 0;
    const auto visit = [&](const Divisor& vector) {
      if (place++ < run.done_in_size) return true;
      set_coordinates(example, vector);
      // Reading the clock costs as much as a small case.
      const bool reads_clock = visited % 16 == 0 || size > kSmallSurface;
      if (visited++ >= options.budget || (reads_clock && options.deadline.expired())) {
        run.next = example;
        return false;
      }
      const Outcome outcome = judge.ledger.was_drawn(example) ? judge.check(example) : judge.count(example);
      ++run.done_in_size;
      run.is_clean = run.is_clean && (outcome == Outcome::holds || outcome == Outcome::vacuous);
      if (outcome == Outcome::fails) run.failure = example;
      return !run.failure;
    };
    if (!(walk ? walk->for_each_of_size(run.next_size, bound, options.deadline, visit)
               : for_each_of_size(length, run.next_size, bound, visit)))
      return;
    if (run.is_clean) run.clean_size = run.next_size;
  }
  // A finished box counts the cases outside the cones too.
  if (walk && options.bound && !options.max_size)
    judge.tally.cases = power(2 * *options.bound + 1, length) - judge.tally.skipped - judge.tally.undefined;
  run.finished = true;
  run.next.reset();
}

void run_exhaustive(Judge& judge, const Target& target, const ExhaustiveOptions& options, FamilyRun& run) {
  if (!target.is_family()) return run_exhaustive(judge, target.surface, options, run.last);
  for (; !options.deadline.expired(); ++run.round) {
    ExhaustiveOptions member_options = options;
    member_options.max_size = run.round + 1;
    const std::vector<Surface> members = target.family->members_in_round(run.round);
    for (const Surface& member : members) {
      ExhaustiveRun& member_run = run.members[member.name()];
      run_exhaustive(judge, member, member_options, member_run);
      if (member_run.finished) continue;
      run.last = member_run;
      return;
    }
    run.covered = "every divisor of size up to " + std::to_string(run.round + 1) +
                  (options.bound ? " in the box" : "") + " on the first " + count_of(members.size(), "surface") +
                  ", up to " + members.back().name() +
                  (judge.tally.skipped > 0 ? ", but for those that were skipped" : "");
  }
}

bool minimise(Judge& judge, Case& failure, ExhaustiveOptions options) {
  const Tally before = judge.tally;
  options.max_size = size_of(failure) - 1;
  ExhaustiveRun run;
  try {
    run_exhaustive(judge, failure.surface, options, run);
  } catch (const std::runtime_error&) {  // The failure in hand stands, whatever went wrong on a smaller case.
    run.failure.reset();
  }
  judge.tally = before;
  if (run.failure) failure = *run.failure;
  return size_of(failure) - 1 <= run.clean_size;
}

}  // namespace nefcheck
