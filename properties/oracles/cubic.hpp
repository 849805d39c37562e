// The smooth cubic y² = x³ − x, over a prime p = n² + 1 with n a multiple of 4. There Frobenius is 1 + ni in Z[i], so
// the points form the group Z[i]/n = (Z/n)², with a flex as zero.
#pragma once

#include <array>

#include "properties/oracles/modular.hpp"

namespace nefcheck {

class Cubic {
 public:
  struct Point {
    std::uint64_t x = 0, y = 0;
    bool is_zero = true;
    bool operator==(const Point&) const = default;
  };

  /// The curves over the three largest such primes below 2³¹ whose group holds the torsion of every root system.
  static const Cubic& nth(int place);

  [[nodiscard]] const PrimeField& field() const { return field_; }
  [[nodiscard]] std::uint64_t order() const { return order_; }
  /// An isomorphism from (Z/n)².
  [[nodiscard]] Point point(std::uint64_t first, std::uint64_t second) const;

 private:
  explicit Cubic(int place);
  [[nodiscard]] Point sum(const Point& a, const Point& b) const;
  [[nodiscard]] Point multiple(Point point, std::uint64_t factor) const;
  [[nodiscard]] bool has_basis() const;

  PrimeField field_;
  std::uint64_t order_ = 0;
  std::array<Point, 2> basis_;
};

/// The series of y in u = x − x₀, along the cubic near a point with y ≠ 0.
Residues cubic_series(const PrimeField& field, std::uint64_t x, std::uint64_t y, std::size_t length);

}  // namespace nefcheck
