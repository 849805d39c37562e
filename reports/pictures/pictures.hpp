// SVG pictures. Floating point places things on the page, and decides nothing.
#pragma once

#include <nefcheck/surface.hpp>

#include <optional>

namespace nefcheck {

inline constexpr int kMaxPictureBound = 100;

/// The divisors origin + x·across + y·up with |x|, |y| ≤ bound.
struct Slice {
  Divisor origin, across, up;
  int bound = 8;
  int degree = 0;  ///< Which of h⁰, h¹ and h² is the colour.
  bool marks_origin = false;
};

/// The first two basis classes. On a surface of rank 1, `up` is zero.
Slice default_slice(const Surface& surface);
/// A small slice centred on the divisor, along a curve that its shift subtracts if there is one.
Slice slice_around(const Surface& surface, const Divisor& divisor);

std::string lattice_svg(const Surface& surface, const Slice& slice);
std::string fan_svg(const Surface& surface);
std::string polygon_svg(const Surface& surface, const Divisor& divisor);

}  // namespace nefcheck
