#include "surfaces/formula/polynomial.hpp"

#include <algorithm>

namespace nefcheck {

Polynomial Polynomial::constant(const Rational& value) {
  Polynomial result;
  if (value != 0) result.terms[{}] = value;
  return result;
}

Polynomial Polynomial::linear(const SparseVector& coefficients) {
  Polynomial result;
  for (const auto& [variable, value] : coefficients) result.terms[{variable}] = value.rational();
  return result;
}

Polynomial& Polynomial::add(const Polynomial& other, const Rational& factor) {
  if (factor == 0) return *this;
  for (const auto& [monomial, coefficient] : other.terms) {
    const auto term = terms.try_emplace(monomial).first;
    term->second += factor * coefficient;
    if (term->second == 0) terms.erase(term);
  }
  return *this;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
  Polynomial result;
  for (const auto& [first, x] : terms) {
    for (const auto& [second, y] : other.terms) {
      Monomial merged;
      std::ranges::merge(first, second, std::back_inserter(merged));
      result.terms[merged] += x * y;
    }
  }
  std::erase_if(result.terms, [](const auto& term) { return term.second == 0; });
  return result;
}

Rational Polynomial::at(const Divisor& values) const {
  Rational total;
  for (const auto& [monomial, coefficient] : terms) {
    Integer product = 1;
    for (const std::size_t variable : monomial) product *= values[variable];
    total += coefficient * product.mpz();
  }
  return total;
}

std::vector<Rational> Polynomial::coefficients(std::size_t variables) const {
  std::vector<Rational> result(variables);
  for (const auto& [monomial, coefficient] : terms) result[monomial.at(0)] = coefficient;
  return result;
}

}  // namespace nefcheck
