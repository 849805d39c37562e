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

enum class Pieces : std::uint8_t { least, all };

/// The bound that the rays with y of the given sign put on ∓y. The first piece has no start.
[[gnu::flatten]] void find_envelope(const std::vector<Ray>& rays, const Divisor& coefficients, int side,
                                    std::vector<EnvelopePiece>& pieces, Pieces kept = Pieces::least) {
  // Slopes fall anticlockwise above the axis, and clockwise below it.
  const auto turn = [size = rays.size(), side](std::size_t i) {
    return side > 0 ? (i + 1 == size ? 0 : i + 1) : (i == 0 ? size : i) - 1;
  };
  std::size_t i = 0;
  while (rays[i].y.sign() == side) i = turn(i);
  while (rays[i].y.sign() != side) i = turn(i);
  pieces.clear();
  for (; rays[i].y.sign() == side; i = turn(i)) {
    EnvelopePiece piece{rays[i].x, coefficients[i], abs(rays[i].y), 0};
    while (!pieces.empty()) {
      const EnvelopePiece& last = pieces.back();
      piece.start = ceil_div(piece.offset * last.scale - last.offset * piece.scale,
                             last.slope * piece.scale - piece.slope * last.scale);
      if (kept == Pieces::all || pieces.size() == 1 || piece.start > last.start) break;
      pieces.pop_back();
    }
    pieces.push_back(std::move(piece));
  }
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

/// The columns on which the two envelopes leave room. The polygon is convex, so they are an interval.
std::optional<Columns> occupied_columns(const std::vector<EnvelopePiece>& lows, const std::vector<EnvelopePiece>& highs,
                                        const Columns& strip) {
  std::optional<Columns> occupied;
  for (std::size_t i = 0, j = 0; j < highs.size();) {
    const EnvelopePiece& low = lows[i];
    const EnvelopePiece& high = highs[j];
    Columns columns = strip;
    columns.within(lows, i);
    columns.within(highs, j);
    columns.keep(low.slope * high.scale + high.slope * low.scale, low.offset * high.scale + high.offset * low.scale);
    // The fan is complete, so what is left is bounded.
    if (columns.first.value() <= columns.last.value()) {
      occupied = {occupied ? occupied->first : columns.first, columns.last};
    }
    const bool low_ends_first =
        i + 1 < lows.size() && (j + 1 == highs.size() || lows[i + 1].start < highs[j + 1].start);
    ++(low_ends_first ? i : j);
  }
  return occupied;
}

/// Σ floor(piece) over `count` columns. A ray is primitive, so a whole period of its line has a closed form.
Integer sum_along(const EnvelopePiece& piece, const Integer& from, const Integer& count) {
  const auto& [slope, offset, scale, start] = piece;
  const Integer periods = floor_div(count, scale);
  const Integer whole = periods * scale;
  const Integer base = slope * from + offset;
  Integer total = floor_div(periods * (2 * base + (slope - 1) * (scale - 1) + slope * (whole - scale)), 2);
  if (count > whole) total += floor_sum(count - whole, slope, base + slope * whole, scale);
  return total;
}

/// Σ floor(envelope) over the columns.
[[gnu::flatten]] Integer sum_under(const std::vector<EnvelopePiece>& pieces, const Integer& first,
                                   const Integer& last) {
  Integer total;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Integer& from = i == 0 ? first : std::max(first, pieces[i].start);
    const Integer count = (i + 1 == pieces.size() ? last : std::min(last, pieces[i + 1].start - 1)) - from + 1;
    if (count > 0) total += sum_along(pieces[i], from, count);
  }
  return total;
}

/// The same with every piece kept. One that ends before it starts counts negatively.
[[gnu::flatten]] Integer signed_sum_under(const std::vector<EnvelopePiece>& pieces, const Integer& first,
                                          const Integer& end) {
  Integer total;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Integer& from = i == 0 ? first : pieces[i].start;
    const Integer& to = i + 1 == pieces.size() ? end : pieces[i + 1].start;
    if (from < to) total += sum_along(pieces[i], from, to - from);
    if (to < from) total -= sum_along(pieces[i], to, from - to);
  }
  return total;
}

}  // namespace

// Each character counts 1, less its marked rays, plus its marked neighbouring pairs. Summed over a column, that is the
// count for a polygon whose edges may run backwards.
Integer index_by_polygon(const std::vector<Ray>& rays, const Divisor& coefficients) {
  thread_local std::vector<EnvelopePiece> low;
  thread_local std::vector<EnvelopePiece> high;
  find_envelope(rays, coefficients, 1, low, Pieces::all);
  find_envelope(rays, coefficients, -1, high, Pieces::all);
  Columns ends;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    if (rays[i].y == 0) ends.keep(rays[i].x, coefficients[i]);
  }
  const auto close_with = [&](const EnvelopePiece& a, const EnvelopePiece& b) {
    ends.keep(a.slope * b.scale + b.slope * a.scale, a.offset * b.scale + b.offset * a.scale);
  };
  if (!ends.first) close_with(low.front(), high.front());
  if (!ends.last) close_with(low.back(), high.back());
  const Integer& first = ends.first.value();
  const Integer end = ends.last.value() + 1;
  return end - first + signed_sum_under(low, first, end) + signed_sum_under(high, first, end);
}

Integer h0_by_polygon(const std::vector<Ray>& rays, const Divisor& coefficients) {
  Columns strip;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    if (rays[i].y == 0) strip.keep(rays[i].x, coefficients[i]);
  }
  // Kept between calls: on a large fan, taking their memory from the system each time costs as much as the work.
  thread_local std::vector<EnvelopePiece> low;
  thread_local std::vector<EnvelopePiece> high;
  find_envelope(rays, coefficients, 1, low);
  find_envelope(rays, coefficients, -1, high);
  const std::optional<Columns> columns = occupied_columns(low, high, strip);
  if (!columns) return 0;
  const Integer& first = columns->first.value();
  const Integer& last = columns->last.value();
  return last - first + 1 + sum_under(low, first, last) + sum_under(high, first, last);
}

}  // namespace nefcheck
