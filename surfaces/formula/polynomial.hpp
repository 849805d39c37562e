// Polynomials with rational coefficients, in numbered variables.
#pragma once

#include <map>

#include "surfaces/lattice.hpp"

namespace nefcheck {

struct Polynomial {
  using Monomial = std::vector<std::size_t>;  ///< Its variables, sorted, with repeats.
  std::map<Monomial, Rational> terms;         ///< None is zero.

  static Polynomial constant(const Rational& value);
  static Polynomial linear(const SparseVector& coefficients);

  Polynomial& add(const Polynomial& other, const Rational& factor = 1);
  Polynomial operator*(const Polynomial& other) const;
  bool operator==(const Polynomial&) const = default;
  [[nodiscard]] Rational at(const Divisor& values) const;
  /// For a homogeneous linear one.
  [[nodiscard]] std::vector<Rational> coefficients(std::size_t variables) const;
};

inline std::size_t degree_of(const Polynomial& polynomial) {
  std::size_t degree = 0;
  for (const auto& [monomial, coefficient] : polynomial.terms) degree = std::max(degree, monomial.size());
  return degree;
}

}  // namespace nefcheck
