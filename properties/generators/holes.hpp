// Classes of the Mori cone that have no section. Random divisors almost never land in one.
#pragma once

#include "properties/generators/entropy.hpp"
#include "support/deadline.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Those of the family's likely holes that are holes, as far as they are found by the deadline.
std::vector<Divisor> known_holes(const Surface& surface, const Deadline& deadline = {});

/// The integral classes that are a half or a third of a sum of (−2)-curves.
std::vector<Divisor> fractions_of_roots(const SurfaceData& data, const Deadline& deadline);

/// The smallest polygons about the points with small denominators. One that holds no lattice point is a hole.
std::vector<Divisor> polygons_about_points(const SurfaceData& data, const Deadline& deadline);
Divisor polygon_about_random_point(const SurfaceData& data, Entropy& entropy);

}  // namespace nefcheck
