// The regions of the formula for h⁰ are the Zariski chambers: one for each negative definite set of negative curves.
#pragma once

#include <functional>

#include "surfaces/surface_data.hpp"

namespace nefcheck {

inline constexpr std::uint64_t kMaxChambers = 20'000'000;

/// Places in the list of negative curves, in increasing order.
using Support = std::vector<std::size_t>;

/// Visits each support, in lexicographic order. Throws InputError beyond the limit.
void for_each_chamber(const Surface& surface, const std::function<void(const Support&)>& visit);
std::uint64_t count_chambers(const Surface& surface);

struct ChamberOrbit {
  Support representative;
  std::uint64_t size = 0;
};

/// The orbits of the Weyl group on the chambers of dPₙ, by increasing number of curves.
std::vector<ChamberOrbit> chamber_orbits(const Surface& surface);

}  // namespace nefcheck
