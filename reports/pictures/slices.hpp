#pragma once

#include "reports/pictures/canvas.hpp"
#include "reports/pictures/pictures.hpp"

namespace nefcheck {

/// Equal exactly for numerically equivalent divisors.
Divisor degrees_of(const Surface& surface, const Divisor& divisor);
bool are_independent(const Surface& surface, const Divisor& a, const Divisor& b);

struct SliceLabels {
  Axis across, up;
  std::string remark;  ///< For the title: what the axes leave unsaid.
};

/// Where the slice runs along coordinates, the ticks are their true values.
SliceLabels labels_of(const Notation& notation, const Slice& slice);

}  // namespace nefcheck
