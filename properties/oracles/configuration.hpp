// Actual points of the plane over a prime field, whose blow-up is a given surface.
#pragma once

#include <optional>

#include "properties/oracles/modular.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// The curve along which a cluster's points are infinitely near: y = constant, y = x³, or y = x² − 1/x.
enum class Carrier : std::uint8_t { line, cuspidal_cubic, nodal_cubic };

struct Cluster {
  std::uint64_t x = 0, y = 0;
  std::vector<std::size_t> points;  ///< Places in the basis, each infinitely near to the one before.
};

struct Configuration {
  PrimeField field;
  Carrier carrier = Carrier::line;
  std::vector<Cluster> clusters;
  bool is_general = false;  ///< Then any three of the points may be moved to the corners.
};

/// Each attempt has its own prime and its own points. Nothing if neither singular cubic carries the surface's roots.
std::optional<Configuration> configuration_of(const SurfaceData& surface, int attempt);

}  // namespace nefcheck
