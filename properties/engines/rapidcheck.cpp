#include "properties/engines/rapidcheck.hpp"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace nefcheck {

std::optional<Case> run_rapidcheck(const RandomProperty& property, std::uint64_t seed, std::size_t cases) {
  using rc::detail::CaseResult;
  using Drawn = std::optional<Case>;
  std::optional<Case> smallest;
  bool has_ended = false;
  std::exception_ptr error;  // RapidCheck would take an exception for a failure of the claim.

  const rc::Gen<Drawn> drawn([&](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    Drawn first;
    try {
      if (!property.should_stop()) first = property.draw(random);
    } catch (const std::exception&) {
      error = std::current_exception();
    }
    return rc::shrinkable::shrinkRecur(std::move(first), [&](const Drawn& example) {
      return rc::seq::map(example && !error ? property.shrink(*example) : rc::Seq<Case>(),
                          [](Case&& smaller) { return Drawn(std::move(smaller)); });
    });
  });

  const auto judged = rc::gen::map(drawn, [&](const Drawn& example) {
    rc::detail::CaseDescription description;
    description.result.type = CaseResult::Type::Discard;  // With no discards allowed, one ends the run.
    description.example = [] { return rc::detail::Example(); };
    has_ended = has_ended || !example;
    if (!example || error) return description;
    try {
      const bool holds = property.holds(*example);
      description.result.type = holds ? CaseResult::Type::Success : CaseResult::Type::Failure;
      if (!holds) smallest = example;
    } catch (const std::exception&) {
      error = std::current_exception();
    }
    return description;
  });

  rc::detail::TestListenerAdapter silent;
  // RapidCheck keeps something for each case of a run, so a long one is made of many.
  constexpr std::size_t kCasesPerRun = 100'000;
  for (std::size_t done = 0; done < cases && !has_ended && !smallest && !error; done += kCasesPerRun) {
    const auto count = static_cast<int>(std::min(kCasesPerRun, cases - done));
    rc::detail::checkProperty(judged, {}, {.seed = seed + done, .maxSuccess = count, .maxDiscardRatio = 0}, silent, {});
  }
  if (error) std::rethrow_exception(error);
  return smallest;
}

}  // namespace nefcheck
