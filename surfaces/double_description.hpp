// The extreme rays of a cone given by inequalities, by Motzkin's double description method.
#pragma once

#include "surfaces/linear_algebra.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxInequalities = 512;

inline constexpr std::size_t kMaxConeRays = 100'000;

/// The rays of {x : form · x ≥ 0 for every form}. The forms must span the dual space.
IntegerRows extreme_rays(const IntegerRows& forms);
/// The same, starting from `rays`, the answer for the first `known` forms.
IntegerRows extreme_rays(const IntegerRows& forms, std::size_t known, const IntegerRows& rays,
                         std::size_t most_rays = kMaxConeRays);

}  // namespace nefcheck
