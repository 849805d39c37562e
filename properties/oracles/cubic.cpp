#include "properties/oracles/cubic.hpp"

#include <random>

namespace nefcheck {

Cubic::Cubic(int place) {
  constexpr std::uint64_t kTorsion = 180;     // 2²·3²·5
  constexpr std::uint64_t kLargest = 46'340;  // √2³¹
  order_ = (kLargest / kTorsion + 1) * kTorsion;
  for (int found = 0; found <= place; found += is_prime(order_ * order_ + 1) ? 1 : 0) order_ -= kTorsion;
  const std::uint64_t p = field_.p = order_ * order_ + 1;
  std::mt19937_64 random(p);
  do {
    for (Point& point : basis_) {
      const std::uint64_t x = random() % p;
      const std::uint64_t y = field_.square_root((field_.power(x, 3) + p - x) % p);
      point = y == 0 ? Point() : Point{x, y, false};
    }
  } while (!has_basis());
}

const Cubic& Cubic::nth(int place) {
  static const std::array curves{Cubic(0), Cubic(1), Cubic(2)};
  return curves.at(place);
}

/// Two points generate the group if they give two independent points of each prime order.
bool Cubic::has_basis() const {
  for (std::uint64_t prime = 2; prime <= order_; ++prime) {
    if (order_ % prime != 0 || !is_prime(prime)) continue;
    const Point step = point(order_ / prime, 0);
    Point walk = point(0, order_ / prime);
    for (std::uint64_t i = 0; i < prime; ++i, walk = sum(walk, step)) {
      if (step.is_zero || walk.is_zero) return false;
    }
  }
  return true;
}

Cubic::Point Cubic::sum(const Point& a, const Point& b) const {
  const std::uint64_t p = field_.p;
  if (a.is_zero || b.is_zero) return a.is_zero ? b : a;
  if (a.x == b.x && (a.y + b.y) % p == 0) return {};
  const std::uint64_t rise = a == b ? 3 * (a.x * a.x % p) + p - 1 : b.y + p - a.y;
  const std::uint64_t run = a == b ? 2 * a.y : b.x + p - a.x;
  const std::uint64_t slope = rise % p * field_.inverse(run % p) % p;
  const std::uint64_t x = (slope * slope + 2 * p - a.x - b.x) % p;
  return {x, (slope * (a.x + p - x) + p - a.y) % p, false};
}

Cubic::Point Cubic::multiple(Point point, std::uint64_t factor) const {
  Point total;
  for (; factor > 0; factor /= 2, point = sum(point, point)) {
    if (factor % 2 != 0) total = sum(total, point);
  }
  return total;
}

Cubic::Point Cubic::point(std::uint64_t first, std::uint64_t second) const {
  return sum(multiple(basis_[0], first), multiple(basis_[1], second));
}

Residues cubic_series(const PrimeField& field, std::uint64_t x, std::uint64_t y, std::size_t length) {
  const std::uint64_t p = field.p;
  const std::uint64_t scale = field.inverse(2 * y % p);
  // Past its first term this starts as x³ − x, and becomes its square root term by term.
  Residues series{y, (3 * (x * x % p) + p - 1) % p, 3 * x % p, 1};
  series.resize(length);
  for (std::size_t k = 1; k < length; ++k) {
    for (std::size_t i = 1; i < k; ++i) series[k] = (series[k] + (p - series[i]) * series[k - i]) % p;
    series[k] = series[k] * scale % p;
  }
  return series;
}

}  // namespace nefcheck
