#pragma once

#include <nefcheck/surface.hpp>

#include <functional>

namespace nefcheck {

/// One pass of the baseline over these divisors of dP8. Throws if it disagrees with the core on any of them.
std::function<void()> plain_formula_run(const std::vector<Divisor>& divisors);

}  // namespace nefcheck
