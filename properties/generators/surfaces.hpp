// Members of the infinite families, at random or in order.
#pragma once

#include "properties/generators/entropy.hpp"
#include "properties/targets.hpp"
#include "surfaces/families/toric.hpp"

namespace nefcheck {

/// Blows up a Hirzebruch surface at random corners.
Cycle random_cycle(Entropy& entropy, std::size_t rays);
Surface random_member(Target::Kind family, Entropy& entropy, std::optional<std::size_t> max_rays);
/// Simplest first. Each round has all of the one before. Weak del Pezzo surfaces come one for each type.
std::vector<Surface> members_in_round(Target::Kind family, int round);

}  // namespace nefcheck
