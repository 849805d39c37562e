#include "properties/oracles/k3_oracle.hpp"

#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"

namespace nefcheck {

// The push-forward of O(aS) is O ⊕ O(−4) ⊕ … ⊕ O(−2a).
std::optional<Integer> sections_by_push_forward(const SurfaceData& surface, const Divisor& divisor) {
  const std::vector<SparseVector> form{sparse({-2, 1}), sparse({1, 0})};
  if (surface.form != form || std::ranges::min(dense(surface.ample.dual, 2)) <= 0) return std::nullopt;
  const Integer& b = divisor[1];
  if (divisor[0] < 0 || b < 0) return 0;
  const Integer last = std::min(divisor[0], floor_div(b, 2));
  return last < 2 ? b + 1 : b + 1 + (last - 1) * (b - last - 1);
}

std::optional<std::size_t> covered_del_pezzo(const SurfaceData& surface) {
  if (surface.size() > kMaxPoints + 1) return std::nullopt;
  for (std::size_t i = 0; i < surface.size(); ++i) {
    if (surface.form[i] != SparseVector{{i, i == 0 ? 2 : -2}}) return std::nullopt;
  }
  const std::size_t points = surface.size() - 1;
  return is_ample(del_pezzo(points), dense(surface.ample.coefficients, surface.size())) ? std::optional(points)
                                                                                        : std::nullopt;
}

// The form is 2 (x·A)²/A² − x². Completing its squares is all the linear algebra that this needs.
RootsByDegree::RootsByDegree(Surface surface) : surface_(std::move(surface)), x_(surface_.size()) {
  const SurfaceData& data = surface_.data();
  const Divisor degrees = dense(data.ample.dual, data.size());
  for (std::size_t i = 0; i < data.size(); ++i) {
    std::vector<Rational>& row = slopes_.emplace_back();
    const Divisor products = dense(data.form[i], data.size());
    for (std::size_t j = 0; j < data.size(); ++j) {
      Rational& entry = row.emplace_back((2 * degrees[i] * degrees[j]).rational() / data.ample.square.rational() -
                                         products[j].rational());
      for (std::size_t k = 0; k < i; ++k) entry -= pivots_[k] * slopes_[k][i] * slopes_[k][j];
    }
    pivots_.push_back(row[i]);
    for (Rational& entry : row) entry /= pivots_[i];
  }
}

void RootsByDegree::descend(std::size_t level, const Rational& room, std::size_t budget, Listing& listing) {
  if (level == 0) {
    const SurfaceData& data = surface_.data();
    if (data.product(x_, x_) == -2 && data.ample.meet(x_) > 0) listing.roots.push_back(data.curve(x_));
    return;
  }
  const std::size_t i = level - 1;
  Rational centre;
  for (std::size_t j = level; j < x_.size(); ++j) centre -= slopes_[i][j] * x_[j].rational();
  const Integer reach(mpz_class(sqrt(ceiling(room / pivots_[i]).mpz())));
  for (x_[i] = ceiling(centre) - reach - 1; x_[i] <= ceiling(centre) + reach && ++listing.steps <= budget; x_[i] += 1) {
    if (i == 0) {  // Whether it is a root is quicker to see than whether it is short.
      descend(0, room, budget, listing);
    } else if (const Rational offset = x_[i].rational() - centre; pivots_[i] * offset * offset <= room) {
      descend(i, room - pivots_[i] * offset * offset, budget, listing);
    }
  }
}

const RootsByDegree::Listing& RootsByDegree::up_to(const Integer& degree, std::size_t budget) {
  const auto [known, is_new] = listings_.try_emplace({degree, budget});
  const Curve& ample = surface_.data().ample;
  if (!is_new) return known->second;
  descend(x_.size(), 2 + (2 * degree * degree).rational() / ample.square.rational(), budget, known->second);
  std::ranges::sort(known->second.roots, {}, [&](const Curve& root) { return ample.meet(root); });
  return known->second;
}

std::optional<Integer> RootsByDegree::h0(Divisor divisor, std::size_t budget) {
  constexpr int kLargest = 10'000;
  const SurfaceData& data = surface_.data();
  if (height(divisor) > kLargest) return std::nullopt;
  Integer reach = 1;
  while (reach < data.ample.meet(divisor) && up_to(reach, budget).steps <= budget) reach *= 2;
  const Listing& listing = up_to(reach, budget);
  if (listing.steps > budget) return std::nullopt;
  while (data.ample.meet(divisor) > 0) {
    const auto is_fixed = [&](const Curve& root) {
      return root.meet(divisor) < 0 && data.ample.meet(root) <= data.ample.meet(divisor);
    };
    const auto root = std::ranges::find_if(listing.roots, is_fixed);
    if (root != listing.roots.end()) {
      add_multiple(divisor, -1, root->coefficients);
      continue;
    }
    const Integer square = data.product(divisor, divisor);
    if (square != 0) return square < 0 ? 0 : floor_div(square, 2) + 2;
    return floor_div(height(divisor), height(primitive(divisor))) + 1;
  }
  return height(divisor) == 0 ? 1 : 0;
}

}  // namespace nefcheck
