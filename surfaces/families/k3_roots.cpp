// The roots near a point x are short vectors of the definite form Q(v) = 2 (v·x)²/x² − v²: a wall at distance r has
// Q = 2 + 4 sinh² r. A segment is covered by small balls, so the work is linear in its length, which is in the digits.
#include "surfaces/families/k3_roots.hpp"

#include <nefcheck/cohomology.hpp>

#include "surfaces/elimination.hpp"
#include "surfaces/flint.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxNodesInBall = 20'000'000;
constexpr std::size_t kRankForSmallBalls = 10;

[[noreturn]] void give_up() { throw UnknownCohomology("the search for curves on this K3 surface passed its limit"); }

/// Fincke and Pohst's enumeration, in fixed point. Every rounding lowers the form, so no vector is lost. The first
/// coordinate is left free, because near a cusp the first basis vector is so short that its multiples are too many.
class ShortVectors {
 public:
  using Visit = std::function<void(const std::vector<std::int64_t>&)>;

  /// The form is the Gram matrix over the scale, and is reduced.
  ShortVectors(const IntegerRows& gram, const Integer& scale) : x_(gram.size()) {
    Echelon echelon;
    for (const Divisor& products : gram) {
      SparseRow row;
      for (const auto& [j, product] : sparse(products)) row.emplace(j, product.mpz());
      const SparseRow& reduced = *echelon.add(std::move(row));
      const Rational& pivot = reduced.begin()->second;
      pivots_.push_back(std::min(-ceiling(-pivot * kPivotUnit / scale.rational()), Integer(kLargestPivot)).word());
      std::vector<std::int64_t>& slopes = slopes_.emplace_back(gram.size());
      for (const auto& [j, entry] : reduced) {
        const Integer slope = ceiling(entry / pivot * kSlopeUnit);
        if (abs(slope) > kLargestSlope) give_up();
        slopes[j] = slope.word();
      }
    }
  }

  void for_each(const Rational& bound, const Visit& visit) {
    if (bound > kLargestBound) give_up();
    descend(x_.size() - 1, ceiling(bound * kPivotUnit * kOffsetUnit * kOffsetUnit).word(), visit);
  }

 private:
  static constexpr std::int64_t kPivotUnit = 1 << 16, kSlopeUnit = 1 << 20, kOffsetUnit = 1 << 12;
  // So that no product leaves a word.
  static constexpr std::int64_t kLargestPivot = 1 << 24, kLargestSlope = 1 << 24, kLargestBound = 64;

  void descend(std::size_t level, std::int64_t room, const Visit& visit) {
    if (level == 0) return visit(x_);
    std::int64_t shift = 0;
    std::int64_t error = 0;
    for (std::size_t j = level + 1; j < x_.size(); ++j) {
      shift += slopes_[level][j] * x_[j];
      error += std::abs(x_[j]);
    }
    const std::int64_t below = floor_div(Integer(-shift), kSlopeUnit).word();
    for (const int direction : {-1, 1}) {
      for (x_[level] = direction < 0 ? below : below + 1;; x_[level] += direction) {
        if (++nodes_ > kMaxNodesInBall) give_up();
        const std::int64_t offset =
            std::max<std::int64_t>(std::abs(x_[level] * kSlopeUnit + shift) - error, 0) / (kSlopeUnit / kOffsetUnit);
        const std::int64_t cost = pivots_[level] * offset * offset;
        if (cost > room) break;
        descend(level - 1, room - cost, visit);
      }
    }
  }

  std::vector<std::int64_t> pivots_, x_;
  std::vector<std::vector<std::int64_t>> slopes_;
  std::size_t nodes_ = 0;
};

/// The whole m with a·m² + 2b·m + c = 0, where a or b is not 0.
Divisor whole_solutions(const Integer& a, const Integer& b, const Integer& c) {
  Divisor found;
  const auto keep = [&](const Integer& above, const Integer& below) {
    if (floor_mod(above, below) == 0) found.push_back(floor_div(above, below));
  };
  if (a == 0) {
    keep(-c, 2 * b);
  } else if (const Integer square = b * b - a * c; square >= 0) {
    const Integer root(mpz_class(sqrt(square.mpz())));
    if (root * root == square) keep(root - b, a);
    if (root * root == square && root != 0) keep(-root - b, a);
  }
  return found;
}

/// The points A + 2ᵉT of a segment, from A itself to T itself. Neighbours are less than 0.35 apart.
class Segment {
 public:
  Segment(const SurfaceData& data, Divisor start, Divisor target)
      : start_(std::move(start)),
        target_(std::move(target)),
        aa_(data.product(start_, start_)),
        at_(data.product(start_, target_)),
        tt_(data.product(target_, target_)),
        middle_(mpz_sizeinbase(at_.mpz().get_mpz_t(), 2) + 6) {}

  [[nodiscard]] std::size_t last() const { return 2 * middle_; }

  [[nodiscard]] Divisor point(std::size_t place) const {
    const auto [a, t] = weights(place);
    return plus(times(a, start_), times(t, target_));
  }

  /// sinh² of the distance.
  [[nodiscard]] Rational gap(std::size_t i, std::size_t j) const {
    const Integer mixed = product(i, j);
    return (mixed * mixed).rational() / (product(i, i) * product(j, j)).rational() - 1;
  }

  /// The farthest point within the reach, or else the next one.
  [[nodiscard]] std::size_t advance(std::size_t from, const Rational& reach) const {
    std::size_t low = std::min(from + 1, last());
    for (std::size_t high = last(); low < high;) {
      const std::size_t middle = (low + high + 1) / 2;
      if (gap(from, middle) <= reach) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

 private:
  [[nodiscard]] std::pair<Integer, Integer> weights(std::size_t place) const {
    if (place == 0 || place == last()) return {place == 0 ? 1 : 0, place == 0 ? 0 : 1};
    return {power(2, middle_ - std::min(place, middle_)), power(2, place - std::min(place, middle_))};
  }

  [[nodiscard]] Integer product(std::size_t i, std::size_t j) const {
    const auto [a, t] = weights(i);
    const auto [b, u] = weights(j);
    return a * b * aa_ + (a * u + t * b) * at_ + t * u * tt_;
  }

  Divisor start_, target_;
  Integer aa_, at_, tt_;
  std::size_t middle_;
};

}  // namespace

RootSearch::RootSearch(const SurfaceData& data, std::size_t most_steps) : data_(data), steps_left_(most_steps) {
  for (std::size_t i = 0; i < data.size(); ++i) basis_.push_back(unit(data.size(), i));
}

std::vector<Divisor> RootSearch::roots_near(const Divisor& centre, const Rational& reach) {
  if (steps_left_ == 0) give_up();
  --steps_left_;
  const std::size_t size = data_.size();
  const Curve point = data_.curve(centre);
  const auto combination = [&](const auto& multiples) {
    Divisor sum(size);
    for (std::size_t i = 0; i < size; ++i) add_multiple(sum, multiples[i], basis_[i]);
    return sum;
  };
  IntegerRows form(size, Divisor(size));
  const auto definite_form = [&] {  // It also sets `form`, for the same basis.
    IntegerRows gram = form;
    for (std::size_t i = 0; i < size; ++i) {
      const Curve vector = data_.curve(basis_[i]);
      for (std::size_t j = 0; j <= i; ++j) {
        form[i][j] = form[j][i] = vector.meet(basis_[j]);
        gram[i][j] = gram[j][i] = 2 * point.meet(vector) * point.meet(basis_[j]) - point.square * form[i][j];
      }
    }
    return gram;
  };
  IntegerRows reduced = reduced_basis(definite_form());
  std::ranges::transform(reduced, reduced.begin(), combination);
  basis_ = std::move(reduced);
  if (data_.ample.meet(basis_[0]) < 0) basis_[0] = times(-1, basis_[0]);

  std::vector<Divisor> roots;
  ShortVectors(definite_form(), point.square).for_each(2 + 4 * reach, [&](const std::vector<std::int64_t>& x) {
    Integer along;
    Integer excess = 2;
    for (std::size_t i = 1; i < size; ++i) {
      if (x[i] == 0) continue;
      along.add_product(form[0][i], x[i]);
      for (std::size_t j = 1; j <= i; ++j) excess.add_product(form[i][j], (j < i ? 2 : 1) * x[i] * x[j]);
    }
    Divisor multiples;
    if (form[0][0] != 0 || along != 0) {
      multiples = whole_solutions(form[0][0], along, excess);
    } else if (excess == 0) {
      const Integer least = ceil_div(-data_.ample.meet(combination(x)), data_.ample.meet(basis_[0]));
      multiples = {least, least + 1};
    }
    for (const Integer& multiple : multiples) add_multiple(roots.emplace_back(combination(x)), multiple, basis_[0]);
  });
  return roots;
}

std::optional<Divisor> RootSearch::orthogonal_root() {
  std::vector<Divisor> roots = roots_near(dense(data_.ample.coefficients, data_.size()), 0);
  std::erase_if(roots, [&](const Divisor& root) { return data_.ample.meet(root) != 0; });
  return roots.empty() ? std::nullopt : std::optional(std::ranges::max(roots));
}

// A root that is negative on a class of the positive cone has a component that is, and that has no higher degree.
std::vector<Curve> RootSearch::first_walls(const Divisor& target) {
  const Segment segment(data_, dense(data_.ample.coefficients, data_.size()), target);
  const Rational reach = data_.size() < kRankForSmallBalls ? Rational(1) : Rational(1, 6);
  std::vector<Curve> walls;
  for (std::size_t covered = 0; covered < segment.last() && walls.empty();) {
    const std::size_t centre = segment.advance(covered, reach);
    const std::size_t end = segment.advance(centre, reach);
    const Divisor beyond = segment.point(end);
    Integer lowest;
    for (const Divisor& root :
         roots_near(segment.point(centre), std::max(segment.gap(covered, centre), segment.gap(centre, end)))) {
      const Integer degree = data_.ample.meet(root);
      if (degree <= 0 || (!walls.empty() && degree > lowest) || data_.product(root, beyond) >= 0) continue;
      if (degree != std::exchange(lowest, degree)) walls.clear();
      walls.push_back(data_.curve(root));
    }
    covered = end;
  }
  return walls;
}

}  // namespace nefcheck
