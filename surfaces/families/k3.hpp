// K3 surfaces, from their Picard lattice and an ample class.
#pragma once

#include "surfaces/linear_algebra.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxK3Rank = 20;

/// Chooses an ample class if none is given. Throws InputError unless the lattice is even and hyperbolic, and no root is
/// orthogonal to the class.
Surface k3_surface(const IntegerRows& form, const std::optional<Divisor>& ample);

/// Looks for a finite list of the curves, within limits. If it finds one, the data get the family and the cones that go
/// with that. Otherwise they only get the curves that it met.
void list_k3_curves(SurfaceData& data);

// The family's traits.
SectionCount k3_nef_sections(const SurfaceData& data, const Divisor& divisor);
std::optional<std::vector<Curve>> find_k3_curves(const SurfaceData& data, const Divisor& divisor);
bool is_ample_on_k3(const SurfaceData& data, const Divisor& divisor);

}  // namespace nefcheck
