// Actual points of the plane over a prime field, whose blow-up is a given surface.
#pragma once

#include <optional>

#include "properties/oracles/modular.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

struct Cluster {
  std::uint64_t x = 0, y = 0;
  std::vector<std::size_t> points;  ///< Places in the basis, each infinitely near to the one before.
};

struct Configuration {
  PrimeField field;
  std::vector<Cluster> clusters;
  bool is_on_cubic = false;  ///< Then a cluster runs along it. Otherwise each is one point.
  bool is_general = false;   ///< Then any three of the points may be moved to the corners.
};

/// Each attempt has its own prime and its own points. Nothing if the points cannot be placed over that prime.
std::optional<Configuration> configuration_of(const SurfaceData& surface, int attempt);

}  // namespace nefcheck
