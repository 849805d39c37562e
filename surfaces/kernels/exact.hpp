// The fast algorithms for one divisor of any size. Neither uses the list of negative curves.
#pragma once

#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// h⁰ on a blow-up of the plane with the given (−2)-curves.
Integer h0_by_cremona(const std::vector<Curve>& roots, Divisor divisor);
/// The number of m in Z² with ⟨m, u⟩ ≥ −a for each ray u, given anticlockwise, and its coefficient a.
Integer h0_by_polygon(const std::vector<Ray>& rays, const Divisor& coefficients);
/// h⁰ − h¹ + h², on any complete fan.
Integer index_by_polygon(const std::vector<Ray>& rays, const Divisor& coefficients);

}  // namespace nefcheck
