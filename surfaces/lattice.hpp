// Arithmetic on coefficient vectors, dense and sparse.
#pragma once

#include <nefcheck/surface.hpp>

#include <utility>

namespace nefcheck {

/// Sorted by position, without zeros. It keeps a fan of thousands of rays linear in size.
using SparseVector = std::vector<std::pair<std::size_t, Integer>>;

SparseVector sparse(const Divisor& vector);
Divisor dense(const SparseVector& vector, std::size_t size);
Divisor unit(std::size_t size, std::size_t position);

inline Integer dot(const SparseVector& a, const Divisor& b) {
  Integer total;
  for (const auto& [position, value] : a) total.add_product(value, b[position]);
  return total;
}
Integer dot(const SparseVector& a, const SparseVector& b);
Integer dot(const Divisor& a, const Divisor& b);

inline void add_multiple(Divisor& target, const Integer& factor, const SparseVector& vector) {
  for (const auto& [position, value] : vector) target[position].add_product(factor, value);
}
void add_multiple(Divisor& target, const Integer& factor, const Divisor& vector);

Divisor plus(Divisor a, const Divisor& b);
Divisor minus(Divisor a, const Divisor& b);
Divisor times(const Integer& factor, Divisor vector);
/// Divided by the greatest common divisor of its entries.
Divisor primitive(Divisor vector);
/// The primitive integer vector in the same direction.
Divisor primitive(const std::vector<Rational>& vector);
/// The sum of the absolute values: the size by which counterexamples are compared.
Integer size_of(const Divisor& vector);
/// The largest absolute value.
Integer height(const Divisor& vector);

}  // namespace nefcheck
