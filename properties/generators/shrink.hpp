// The one shrinker. Every case that it offers has a simpler surface of the family, or the same surface and a smaller
// size, so shrinking ends.
#pragma once

#include <rapidcheck.h>

#include "properties/generators/families.hpp"

namespace nefcheck {

struct ShrinkPass {
  std::string_view name;
  std::vector<Divisor> (*propose)(const Surface&, const Divisor&);
  bool needs_divisor = false;  ///< It makes no sense for an integer.
};

/// The passes over one value, the boldest first. What they propose is offered only if it is smaller.
const std::vector<ShrinkPass>& shrink_passes();

/// Simpler surfaces if there is a family, each pass on each value, and then moves of all the values together. A pass
/// runs only when it is reached.
rc::Seq<Case> smaller_cases(const Case& example, const InfiniteFamily* family);

}  // namespace nefcheck
