// The blow-up in given points. A root is effective when some form has its degree and multiplicities, and the
// irreducible ones are those that meet all the earlier ones, by degree, non-negatively.
#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/many_points.hpp"
#include "surfaces/linear_algebra.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

/// The monomials of a degree at a point, or their derivatives along one axis.
Divisor monomial_row(const PlanePoint& point, unsigned degree, std::optional<std::size_t> axis) {
  Divisor row;
  for (unsigned i = 0; i <= degree; ++i) {
    for (unsigned j = 0; i + j <= degree; ++j) {
      std::array<unsigned, 3> exponents{i, j, degree - i - j};
      Integer value = axis ? exponents[*axis] : 1U;
      if (axis && value != 0) --exponents[*axis];
      for (std::size_t k = 0; k < 3; ++k) value *= power(point[k], exponents[k]);
      row.push_back(std::move(value));
    }
  }
  return row;
}

/// For multiplicities up to 2.
bool has_curve(const std::vector<PlanePoint>& points, const Divisor& divisor) {
  const auto degree = static_cast<unsigned>(divisor[0].word());
  IntegerRows conditions;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (divisor[i + 1] == -1) conditions.push_back(monomial_row(points[i], degree, std::nullopt));
    for (std::size_t axis = 0; axis < 3 && divisor[i + 1] == -2; ++axis) {
      conditions.push_back(monomial_row(points[i], degree, axis));
    }
  }
  return !kernel(conditions).empty();
}

bool some_lie_on_a_curve(const std::vector<PlanePoint>& points, int degree, std::size_t count) {
  if (points.size() < count) return false;
  Divisor divisor(points.size() + 1);
  divisor[0] = degree;
  std::fill_n(divisor.begin() + 1, count, -1);
  do {
    if (has_curve(points, divisor)) return true;
  } while (std::next_permutation(divisor.begin() + 1, divisor.end()));
  return false;
}

}  // namespace

Surface blow_up_points(const std::vector<PlanePoint>& points) {
  if (points.empty() || points.size() > kMaxManyPoints) {
    throw InputError("points: takes 1 to " + count_of(kMaxManyPoints, "point") + ", not " +
                     std::to_string(points.size()));
  }
  std::vector<std::string> names;
  std::map<Divisor, std::size_t> seen;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Divisor point(points[i].begin(), points[i].end());
    if (height(point) == 0) throw InputError("point " + std::to_string(i + 1) + " is (0,0,0), which is no point");
    const auto [first, is_new] = seen.try_emplace(primitive(std::max(point, times(-1, point))), i);
    if (!is_new) {
      throw InputError("points " + std::to_string(first->second + 1) + " and " + std::to_string(i + 1) +
                       " are the same point; use weak: for infinitely near points");
    }
    names.push_back(join(point));
  }
  // Then −K is not nef and big.
  if (points.size() > kMaxPoints || some_lie_on_a_curve(points, 1, 4) || some_lie_on_a_curve(points, 2, 7)) {
    return blow_up_in_any_position("points:" + join(names, "/"), points);
  }
  std::vector<Divisor> roots;
  for (const Divisor& root : positive_roots(points.size())) {
    const auto splits_off = [&](const Divisor& earlier) { return plane_product(root, earlier) < 0; };
    if (root[0] > 0 && std::ranges::none_of(roots, splits_off) && has_curve(points, root)) roots.push_back(root);
  }
  SurfaceData data = weak_del_pezzo_data(points.size(), roots);
  data.name = "points:" + join(names, "/");
  data.points = points;
  return Surface(std::move(data));
}

}  // namespace nefcheck
