// A toric surface as a blow-up of the plane.
#pragma once

#include "surfaces/families/toric.hpp"

namespace nefcheck {

struct PlaneModel {
  Surface surface;
  std::vector<Divisor> classes;  ///< Of the cycle's curves.
};

/// Whether it has no curve below −2, and its (−1)-curves can be contracted down to P².
bool contracts_to_plane(const Cycle& cycle);
/// Nothing unless it contracts to the plane.
std::optional<PlaneModel> plane_model(const Cycle& cycle);

}  // namespace nefcheck
