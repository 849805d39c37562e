// The reasoning behind a value of h⁰, as data.
#pragma once

#include "surfaces/shift.hpp"

namespace nefcheck {

struct ShiftStep {
  CurveMultiples multiples;
  Divisor result;
  bool is_jump = false;  ///< By the Zariski decomposition, in place of a long run of shifts.
};

struct Explanation {
  CurveFinder curves;  ///< The places in the steps and in the decomposition are among these.
  std::vector<ShiftStep> steps;
  std::optional<ZariskiDecomposition> zariski;
  std::optional<Integer> h0;
  std::string theorem;
  bool is_conjectured = false;
};

/// Why h¹ and h² vanish, at the nef divisors where that is known.
std::string vanishing_theorem(const SurfaceData& data);

/// Shows up to `plain_steps` shifts, and then jumps.
Explanation explain(const Surface& surface, const Divisor& divisor, std::size_t plain_steps = 200);

}  // namespace nefcheck
