// A region's formula in the coordinates of a convention.
#pragma once

#include "surfaces/formula/region.hpp"
#include "surfaces/notation/notation.hpp"

namespace nefcheck {

/// Variables beyond the coefficients stay as they are.
Polynomial in_shown_coordinates(const Polynomial& polynomial, const Notation& notation);
RegionFormula in_shown_coordinates(RegionFormula region, const Notation& notation);

}  // namespace nefcheck
