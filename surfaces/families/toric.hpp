// Complete toric surfaces. A cycle is always that of a smooth one.
#pragma once

#include <algorithm>

#include "surfaces/surface_data.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxRays = 20'000;

/// The self-intersections of the invariant curves, in cyclic order.
using Cycle = std::vector<Integer>;

/// The rays and squares alone. Throws InputError if the cycle is no fan.
Fan fan_of_cycle(const Cycle& cycle);
/// The places of the rays in anticlockwise order. Throws InputError unless they make a complete fan.
std::vector<std::size_t> anticlockwise_order(const std::vector<Ray>& rays);
Cycle cycle_of_rays(const std::vector<Ray>& anticlockwise);
/// Fills in the fan's lift, and derives from the fan everything but the names, the family and n.
void derive_from_fan(SurfaceData& data, Fan fan);

Surface hirzebruch(const Integer& n);
Surface toric_from_cycle(const Cycle& cycle, std::string name = "");
Surface toric_from_rays(const std::vector<Ray>& rays);
/// The rays are the relations among the charges, in a basis of the lattice that they generate.
std::vector<Ray> rays_from_charges(const std::vector<Divisor>& charges);
/// In the basis of the given GLSM charges: one class for each ray.
Surface toric_from_charges(std::string name, const std::vector<Ray>& rays, const std::vector<Divisor>& charges);

/// The ray coefficients of a Cartier divisor with these degrees on the rays' curves. Σ degree · ray must be 0.
Divisor divisor_with_degrees(const Fan& fan, const Divisor& degrees);
/// The nef generator that has positive degree on just these rays, if they surround the origin.
std::optional<Divisor> toric_nef_generator(const SurfaceData& data, std::size_t i, std::size_t j, std::size_t k);
std::vector<Divisor> toric_nef_generators(const SurfaceData& data);

/// Blows up the point between curves i and i + 1. The new curve comes after curve i.
Cycle blow_up(Cycle cycle, std::size_t i);
/// Contracts the (−1)-curve i.
Cycle blow_down(Cycle cycle, std::size_t i);
/// The least rotation or reflection.
template <class Sequence>
Sequence least_arrangement(Sequence cycle) {
  const auto smallest = std::ranges::min(cycle);
  Sequence least = cycle;
  Sequence turned = cycle;
  for (int side = 0; side < 2; ++side) {
    for (auto first = cycle.begin(); first != cycle.end(); ++first) {
      if (*first != smallest) continue;
      std::rotate_copy(cycle.begin(), first, cycle.end(), turned.begin());
      if (turned < least) std::swap(least, turned);
    }
    std::ranges::reverse(cycle);
  }
  return least;
}
/// Equal exactly for isomorphic surfaces.
inline Cycle normal_form(const Cycle& cycle) { return least_arrangement(cycle); }
/// Every fan with this many rays that is a blow-up of P² or of an Fₙ with n ≤ max_twist, up to isomorphism.
std::vector<Cycle> fans_with_rays(std::size_t rays, int max_twist);
/// The fans with no curve below −2, by number of rays and then by normal form.
const std::vector<Cycle>& reflexive_cycles();

}  // namespace nefcheck
