#pragma once

#include "properties/oracles/modular.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Number `place`, from the largest down, of the primes below 2³¹ modulo which up to eight points keep their position.
PrimeField good_prime(const std::vector<PlanePoint>& points, int place);

/// Where there is no finite test of position: a prime that the points themselves choose, so that none can be made to
/// fit.
PrimeField prime_drawn_by(const std::vector<PlanePoint>& points, int place);

}  // namespace nefcheck
