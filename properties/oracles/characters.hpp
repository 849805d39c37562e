// Toric cohomology, one character of the torus at a time. It knows nothing of curves, cones or duality.
#pragma once

#include <nefcheck/cohomology.hpp>

#include "surfaces/surface_data.hpp"

namespace nefcheck {

struct CharacterCount {
  Cohomology cohomology;
  Divisor moving_part;  ///< −min ⟨m, u⟩ over the sections m, for each ray u. Empty if there is no section.
};

/// Nothing if that takes more than `budget` visits of a ray in a row of characters.
std::optional<CharacterCount> count_characters(const std::vector<Ray>& rays, const Divisor& coefficients,
                                               std::int64_t budget);

}  // namespace nefcheck
