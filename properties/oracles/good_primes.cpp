// The position of up to eight points is which of them coincide, lie three on a line or six on a conic, or lie all on a
// cubic that is singular at one of them. Each is the rank of a small matrix, and a prime is good if it lowers none.
#include "properties/oracles/good_primes.hpp"

#include <algorithm>
#include <bit>

#include "support/hash.hpp"

namespace nefcheck {
namespace {

using Conditions = std::vector<Divisor>;

/// Each monomial of the degree at the point, or its derivative along an axis.
Divisor condition_at(const PlanePoint& point, int degree, std::optional<int> axis = std::nullopt) {
  Divisor row;
  for (int x = 0; x <= degree; ++x) {
    for (int y = 0; x + y <= degree; ++y) {
      std::array exponents{x, y, degree - x - y};
      Integer& value = row.emplace_back(axis ? exponents[*axis]-- : 1);
      for (std::size_t i = 0; i < 3 && value != 0; ++i) value *= power(point[i], exponents[i]);
    }
  }
  return row;
}

Conditions through(const std::vector<PlanePoint>& points, unsigned subset, int degree) {
  Conditions rows;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if ((subset >> i & 1U) != 0) rows.push_back(condition_at(points[i], degree));
  }
  return rows;
}

std::vector<Conditions> tests_of_position(const std::vector<PlanePoint>& points) {
  std::vector<Conditions> tests;
  for (unsigned subset = 1; subset < 1U << points.size(); ++subset) {
    const int count = std::popcount(subset);
    if (count <= 3) tests.push_back(through(points, subset, 1));
    if (count == 6) tests.push_back(through(points, subset, 2));
    for (std::size_t singular = 0; count == 8 && singular < points.size(); ++singular) {
      Conditions& rows = tests.emplace_back(through(points, subset, 3));
      for (const int axis : {0, 1, 2}) rows.push_back(condition_at(points[singular], 3, axis));
    }
  }
  return tests;
}

bool keeps_rank(const PrimeField& field, const Conditions& rows) {
  std::vector<Residues> reduced;
  for (const Divisor& row : rows) {
    reduced.emplace_back();
    for (const Integer& entry : row) reduced.back().push_back(residue(entry, field.p));
  }
  const std::size_t rank = field.rank(reduced);
  return rank == std::min(rows.size(), rows[0].size()) || rank == exact_rank(rows);
}

}  // namespace

PrimeField prime_drawn_by(const std::vector<PlanePoint>& points, int place) {
  auto hash = static_cast<std::uint64_t>(place);
  for (const PlanePoint& point : points) {
    for (const Integer& coordinate : point) hash = mix_hash(hash, stable_hash(coordinate.str()));
  }
  for (PrimeField field{(std::uint64_t{1} << 31U) - 1 - 2 * (hash % (1U << 28U))};; field.p -= 2) {
    const auto survives = [&](const PlanePoint& point) {
      return std::ranges::any_of(point, [&](const Integer& k) { return residue(k, field.p) != 0; });
    };
    if (is_prime(field.p) && std::ranges::all_of(points, survives)) return field;
  }
}

PrimeField good_prime(const std::vector<PlanePoint>& points, int place) {
  const std::vector<Conditions> tests = tests_of_position(points);
  // A bad prime divides one of finitely many nonzero minors, so this ends.
  for (PrimeField field{(std::uint64_t{1} << 31U) - 1};; field.p -= 2) {
    const auto is_kept = [&](const Conditions& rows) { return keeps_rank(field, rows); };
    if (is_prime(field.p) && std::ranges::all_of(tests, is_kept) && place-- == 0) return field;
  }
}

}  // namespace nefcheck
