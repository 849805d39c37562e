#include "properties/engines/rapidcheck.hpp"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace nefcheck {

std::optional<Case> run_rapidcheck(const RandomProperty& property, std::uint64_t seed, std::size_t cases) {
  using rc::detail::CaseResult;
  using Drawn = std::optional<Case>;
  std::optional<Case> smallest;
  std::exception_ptr error;  // RapidCheck would take an exception for a failure of the claim.

  const rc::Gen<Drawn> drawn([&](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    Entropy entropy([&random] { return random.next(); });
    Drawn first;
    try {
      if (!property.should_stop()) first = property.draw(entropy);
    } catch (const std::exception&) {
      error = std::current_exception();
    }
    return rc::shrinkable::shrinkRecur(std::move(first), [&](const Drawn& example) {
      return rc::seq::map(rc::seq::fromContainer(example && !error ? property.shrink(*example) : std::vector<Case>()),
                          [](Case&& smaller) { return Drawn(std::move(smaller)); });
    });
  });

  const auto judged = rc::gen::map(drawn, [&](const Drawn& example) {
    rc::detail::CaseDescription description;
    description.result.type = CaseResult::Type::Discard;  // With no discards allowed, one ends the run.
    description.example = [] { return rc::detail::Example(); };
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
  rc::detail::checkProperty(judged, {}, {.seed = seed, .maxSuccess = static_cast<int>(cases), .maxDiscardRatio = 0},
                            silent, {});
  if (error) std::rethrow_exception(error);
  return smallest;
}

}  // namespace nefcheck
