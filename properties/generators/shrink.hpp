// Smaller cases to try when one fails.
#pragma once

#include "properties/targets.hpp"

namespace nefcheck {

struct Case {
  Surface surface;
  Divisor divisor;
  Divisor other;  ///< D′; empty if the claim does not name it.
};

Integer size_of(const Case& example);
/// Whether no coefficient of D or D′ is beyond the bound.
bool in_box(const Case& example, const std::optional<Integer>& bound);
/// Boldest first. Each has a simpler surface of the family, or the same surface and a smaller size.
std::vector<Case> smaller_cases(const Case& example, Target::Kind family);

}  // namespace nefcheck
