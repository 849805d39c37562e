// Two ways to the Zariski decomposition. Each gives nothing outside the Mori cone.
#pragma once

#include "surfaces/curve_finder.hpp"

namespace nefcheck {

/// On any surface.
std::optional<ZariskiDecomposition> decompose_by_elimination(CurveFinder& curves, const Divisor& divisor);

/// Whether the surface takes the other way, which needs a fan. A blow-up of the plane is known by its curves.
inline bool contracts_rays(const SurfaceData& data) { return data.fan && !data.blows_up_plane(); }
std::optional<ZariskiDecomposition> decompose_by_contraction(const SurfaceData& data, const Divisor& divisor);
/// The same test, with no fraction to compute.
bool contraction_ends(const SurfaceData& data, const Divisor& divisor);

}  // namespace nefcheck
