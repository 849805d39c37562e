#pragma once

#include "properties/oracles/modular.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Number `place`, from the largest down, of the primes below 2³¹ modulo which up to eight points keep their position.
PrimeField good_prime(const std::vector<PlanePoint>& points, int place);

}  // namespace nefcheck
