// h⁰ on a toric surface counts the lattice points of a polygon. The half-planes come sorted, so the two envelopes take
// linear time, and each edge then costs one Euclidean algorithm on its ray. The inner loops are flattened, so that an
// operation on words is a few instructions and not a call.
#include <algorithm>

#include "surfaces/kernels/exact.hpp"

namespace nefcheck {
namespace {

/// (slope · x + offset) / scale, which is the least of its envelope from the column `start` on.
struct EnvelopePiece {
  Integer slope, offset, scale, start;
};

/// Σ floor((slope · i + offset) / scale) for 0 ≤ i < count.
[[gnu::flatten]] Integer floor_sum(Integer count, Integer slope, Integer offset, Integer scale) {
  Integer total;
  while (true) {
    if (count == 1) return total + floor_div(offset, scale);
    const Integer whole_slope = floor_div(slope, scale);
    const Integer whole_offset = floor_div(offset, scale);
    total.add_product(whole_slope, floor_div(count * (count - 1), 2)).add_product(whole_offset, count);
    slope.add_product(whole_slope, -scale);
    offset.add_product(whole_offset, -scale);
    // What is left counts the points under a line, and so can be counted by rows instead.
    const Integer top = slope * count + offset;
    if (top < scale) return total;
    count = floor_div(top, scale);
    offset = top - count * scale;
    std::swap(slope, scale);
  }
}

/// The bound that the rays with y of the given sign put on ∓y. The first piece has no start.
[[gnu::flatten]] std::vector<EnvelopePiece> envelope(const std::vector<Ray>& rays, const Divisor& coefficients,
                                                     int side) {
  // Slopes fall anticlockwise above the axis, and clockwise below it.
  const auto turn = [size = rays.size(), side](std::size_t i) {
    return side > 0 ? (i + 1 == size ? 0 : i + 1) : (i == 0 ? size : i) - 1;
  };
  std::size_t i = 0;
  while (rays[i].y.sign() == side) i = turn(i);
  while (rays[i].y.sign() != side) i = turn(i);
  std::vector<EnvelopePiece> pieces;
  pieces.reserve(std::min<std::size_t>(rays.size(), 16));
  for (; rays[i].y.sign() == side; i = turn(i)) {
    EnvelopePiece piece{rays[i].x, coefficients[i], abs(rays[i].y), 0};
    while (!pieces.empty()) {
      const EnvelopePiece& last = pieces.back();
      piece.start = ceil_div(piece.offset * last.scale - last.offset * piece.scale,
                             last.slope * piece.scale - piece.slope * last.scale);
      if (pieces.size() == 1 || piece.start > last.start) break;
      pieces.pop_back();
    }
    pieces.push_back(std::move(piece));
  }
  return pieces;
}

/// An interval of columns, either end of which may be open.
struct Columns {
  std::optional<Integer> first, last;

  void from(Integer x) {
    if (!first || x > *first) first = std::move(x);
  }
  void to(Integer x) {
    if (!last || x < *last) last = std::move(x);
  }
  /// Keeps the columns with slope · x + offset ≥ 0.
  void keep(const Integer& slope, const Integer& offset) {
    if (slope > 0) from(ceil_div(-offset, slope));
    if (slope < 0) to(floor_div(offset, -slope));
    if (slope == 0 && offset < 0) *this = {1, 0};
  }
  void within(const std::vector<EnvelopePiece>& pieces, std::size_t i) {
    if (i > 0) from(pieces[i].start);
    if (i + 1 < pieces.size()) to(pieces[i + 1].start - 1);
  }
};

Integer points_between(const EnvelopePiece& low, const EnvelopePiece& high, Columns columns) {
  columns.keep(low.slope * high.scale + high.slope * low.scale, low.offset * high.scale + high.offset * low.scale);
  // The fan is complete, so what is left is bounded.
  const Integer& first = columns.first.value();
  const Integer count = columns.last.value() - first + 1;
  if (count <= 0) return 0;
  return count + floor_sum(count, low.slope, low.slope * first + low.offset, low.scale) +
         floor_sum(count, high.slope, high.slope * first + high.offset, high.scale);
}

}  // namespace

Integer h0_by_polygon(const std::vector<Ray>& rays, const Divisor& coefficients) {
  Columns strip;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    if (rays[i].y == 0) strip.keep(rays[i].x, coefficients[i]);
  }
  const std::vector<EnvelopePiece> low = envelope(rays, coefficients, 1);
  const std::vector<EnvelopePiece> high = envelope(rays, coefficients, -1);
  Integer total;
  for (std::size_t i = 0, j = 0; j < high.size();) {
    Columns columns = strip;
    columns.within(low, i);
    columns.within(high, j);
    total += points_between(low[i], high[j], std::move(columns));
    const bool low_ends_first = i + 1 < low.size() && (j + 1 == high.size() || low[i + 1].start < high[j + 1].start);
    ++(low_ends_first ? i : j);
  }
  return total;
}

}  // namespace nefcheck
