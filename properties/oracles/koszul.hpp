// Cohomology on a complete intersection in a product of projective spaces. All three dimensions come without duality.
#pragma once

#include <nefcheck/cohomology.hpp>

#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// The plane, Fₙ and dPₙ have one, and so do the K3 surfaces of degrees (4), (2,3) and (2,2,2) in their usual bases.
bool has_koszul_model(const SurfaceData& surface);

/// Nothing if the complex has more than `budget` dimensions, or if a higher differential could act. Each attempt has
/// its own equations; unlucky ones can only raise the dimensions.
std::optional<Cohomology> koszul_cohomology(const SurfaceData& surface, const Divisor& divisor, std::size_t budget,
                                            int attempt);

}  // namespace nefcheck
