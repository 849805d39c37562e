// The one door to RapidCheck, whose structured results live in rc::detail.
#pragma once

#include "properties/generators/entropy.hpp"
#include "properties/generators/shrink.hpp"

namespace nefcheck {

struct RandomProperty {
  std::function<std::optional<Case>(Entropy&)> draw;  ///< Nothing ends the run.
  std::function<std::vector<Case>(const Case&)> shrink;
  /// Called on each drawn case until one fails, and from then on while shrinking. False means that it fails.
  std::function<bool(const Case&)> holds;
  /// Ends the drawing early.
  std::function<bool()> should_stop;
};

/// The smallest failing case that shrinking finds. An exception from the property ends the run and is rethrown.
std::optional<Case> run_rapidcheck(const RandomProperty& property, std::uint64_t seed, std::size_t cases);

}  // namespace nefcheck
