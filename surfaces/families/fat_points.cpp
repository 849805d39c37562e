// h⁰ as the dimension of the forms that vanish to given orders at some points: all their derivatives of one order less
// do.
#include <random>

#include "surfaces/families/many_points.hpp"
#include "surfaces/flint.hpp"

namespace nefcheck {
namespace {

constexpr std::uint64_t kRankPrime = 33'554'393;  // Small enough that FLINT adds up products in one word.
constexpr std::size_t kMaxMonomials = 2500;
constexpr std::size_t kMaxEntries = 12'000'000;
constexpr std::size_t kMaxExactMonomials = 500;
constexpr std::size_t kMaxExactBits = 1000;  // Of an entry.
constexpr int kMaxRankDegree = 200;
constexpr int kTriesAtRandomPoints = 3;

using Exponents = std::array<std::int64_t, 3>;

std::vector<Exponents> exponents_of_degree(std::int64_t degree) {
  std::vector<Exponents> all;
  for (std::int64_t i = 0; i <= degree; ++i) {
    for (std::int64_t j = 0; i + j <= degree; ++j) all.push_back({i, j, degree - i - j});
  }
  return all;
}

class FatPoints {
 public:
  /// Entry 0 of the orders is the degree, which is at least each of them, and at most the limit.
  FatPoints(const std::vector<PlanePoint>& points, const Divisor& orders)
      : degree_(orders[0].word()), monomials_(exponents_of_degree(degree_)) {
    for (std::size_t i = 0; i + 1 < orders.size(); ++i) {
      if (conditions_.size() > kMaxEntries / 10) return;
      const std::int64_t order = orders[i + 1].word();
      if (order == 0) continue;
      // At a corner of the plane, the conditions only remove monomials.
      if (std::ranges::count(points[i], 0) == 2) {
        const auto axis = std::ranges::find_if(points[i], [](const Integer& k) { return k != 0; }) - points[i].begin();
        std::erase_if(monomials_, [&](const Exponents& monomial) { return monomial[axis] > degree_ - order; });
        continue;
      }
      for (const Exponents& derivative : exponents_of_degree(order - 1))
        conditions_.emplace_back(points_.size(), derivative);
      points_.emplace_back(points[i], order);
    }
    is_small_ = monomials_.size() <= kMaxMonomials && conditions_.size() * monomials_.size() <= kMaxEntries;
  }

  [[nodiscard]] bool is_in_reach() const { return is_small_; }

  [[nodiscard]] bool is_in_exact_reach() const {
    const auto is_short = [&](const auto& point) {
      return degree_ * mpz_sizeinbase(height({point.first.begin(), point.first.end()}).mpz().get_mpz_t(), 2) <=
             kMaxExactBits;
    };
    return monomials_.size() <= kMaxExactMonomials && conditions_.size() <= 4 * kMaxExactMonomials &&
           std::ranges::all_of(points_, is_short);
  }

  [[nodiscard]] Integer least_dimension() const {
    return monomials_.size() - std::min(monomials_.size(), conditions_.size());
  }

  /// Over the rationals, or with a prime over its field. There it can only be larger.
  [[nodiscard]] Integer dimension(std::optional<std::uint64_t> prime) const {
    const auto reduced = [&](const Integer& value) { return prime ? floor_mod(value, *prime) : value; };
    // For each point and axis, the coefficient of tᵃ in (x + t)ᵉ, by e and a.
    std::vector<std::array<IntegerRows, 3>> tables;
    for (const auto& [point, order] : points_) {
      std::array<IntegerRows, 3>& own = tables.emplace_back();
      for (std::size_t axis = 0; axis < 3; ++axis) {
        IntegerRows& table = own[axis] = {unit(order, 0)};
        for (std::int64_t e = 1; e <= degree_; ++e) {
          table.emplace_back(order);
          for (std::int64_t a = 0; a < order; ++a)
            table[e][a] = reduced(point[axis] * table[e - 1][a] + (a > 0 ? table[e - 1][a - 1] : 0));
        }
      }
    }
    const MatrixEntry entry = [&](std::size_t row, std::size_t column) {
      const auto factor = [&](std::size_t axis) -> const Integer& {
        return tables[conditions_[row].first][axis][monomials_[column][axis]][conditions_[row].second[axis]];
      };
      return reduced(reduced(factor(0) * factor(1)) * factor(2));
    };
    return monomials_.size() - (prime ? rank_modulo(*prime, conditions_.size(), monomials_.size(), entry)
                                      : rational_rank(conditions_.size(), monomials_.size(), entry));
  }

 private:
  std::int64_t degree_;
  std::vector<Exponents> monomials_;
  std::vector<std::pair<PlanePoint, std::int64_t>> points_;
  std::vector<std::pair<std::size_t, Exponents>> conditions_;
  bool is_small_ = false;
};

}  // namespace

std::optional<Integer> bound_by_rank(const Divisor& standard) {
  if (standard[0] > kMaxRankDegree) return std::nullopt;
  std::mt19937_64 random(standard.size());
  std::optional<Integer> least;
  for (int tries = 0; tries < kTriesAtRandomPoints && least != expected_dimension(standard); ++tries) {
    std::vector<PlanePoint> points{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    while (points.size() < standard.size())
      points.push_back({1 + random() % (kRankPrime - 1), 1 + random() % (kRankPrime - 1), 1});
    const FatPoints system(points, standard);
    if (!system.is_in_reach()) return std::nullopt;
    const Integer found = system.dimension(kRankPrime);
    least = std::min(found, least.value_or(found));
  }
  return least;
}

SectionCount sections_at_given_points(const SurfaceData& data, const Divisor& divisor) {
  Divisor orders{divisor[0]};
  for (std::size_t i = 1; i < divisor.size(); ++i) orders.push_back(std::max(-divisor[i], Integer()));
  if (std::ranges::max(orders) > orders[0])
    return {0, "no curve has a negative degree, or a point of multiplicity above its degree"};
  if (size_of(orders) <= 2 * orders[0] + 1) {
    return {expected_dimension(orders),
            "the multiplicities add up to at most one more than the degree, so their conditions are independent"};
  }
  const std::optional<Integer> found = data.remembered_rank(orders, [&]() -> std::optional<Integer> {
    if (orders[0] > kMaxRankDegree) return std::nullopt;
    const FatPoints system(data.points, orders);
    if (!system.is_in_reach()) return std::nullopt;
    if (system.dimension(kRankPrime) == system.least_dimension()) return system.least_dimension();
    return system.is_in_exact_reach() ? std::optional(system.dimension(std::nullopt)) : std::nullopt;
  });
  return {found, found ? "it is the dimension of the forms with these multiplicities at the points, by an exact rank"
                       : "the rank that gives it is too large"};
}

}  // namespace nefcheck
