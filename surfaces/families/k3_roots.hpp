// Roots of an even hyperbolic lattice, as the walls that they make in hyperbolic space.
#pragma once

#include "surfaces/linear_algebra.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Its methods throw UnknownCohomology once they have taken more steps than it was given.
class RootSearch {
 public:
  /// It reads the form and the ample class, which need only have a positive square.
  RootSearch(const SurfaceData& data, std::size_t most_steps);

  /// A root that is orthogonal to the ample class, if there is one.
  std::optional<Divisor> orthogonal_root();

  /// The roots of lowest degree among the walls that come first on the way from the ample class to the target, which
  /// must be in its positive cone. They are curves, and negative on the target. There is none just if the target is
  /// nef.
  std::vector<Curve> first_walls(const Divisor& target);

 private:
  /// Every root whose wall is within a distance r of the centre, where `reach` is sinh² r, and perhaps more. Of an
  /// infinite chain R + mF, it gives those of the lowest degrees that are not negative.
  std::vector<Divisor> roots_near(const Divisor& centre, const Rational& reach);

  const SurfaceData& data_;
  IntegerRows basis_;  ///< Reduced for the last centre, which is a good start for the next.
  std::size_t steps_left_;
};

}  // namespace nefcheck
