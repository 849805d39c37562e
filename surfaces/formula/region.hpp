// The formula for h⁰ on one Zariski chamber.
#pragma once

#include "surfaces/formula/chambers.hpp"
#include "surfaces/formula/polynomial.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxResidueClasses = 256;

/// form · k ≥ 0, or > 0.
struct Inequality {
  Divisor form;
  bool is_strict = false;
};

/// A further variable: ceil(form · k / denominator).
struct Ceiling {
  Divisor form;
  Integer denominator;
};

/// A summand that depends on the residues of some forms.
struct PeriodicTerm {
  std::vector<Divisor> forms;
  Integer modulus;
  std::map<Divisor, Rational> values;
};

/// The variables are the coefficients of D, and then the ceilings.
struct RegionFormula {
  Support support;
  std::vector<Inequality> inequalities;  ///< None follows from the others.
  std::vector<Ceiling> ceilings;
  /// Of each curve of the support, in the subtracted divisor. A fraction where a periodic term makes up for rounding.
  std::vector<Polynomial> multiples;
  std::vector<Polynomial> shifted;  ///< The coefficients of what is left.
  Polynomial h0;
  std::vector<PeriodicTerm> periodic;
  std::string obstacle;  ///< Why there is no closed form; empty if there is one.

  std::string proviso;  ///< Where the closed form does not hold, and what does.

  [[nodiscard]] bool contains(const Divisor& divisor) const;
  [[nodiscard]] Rational at(const Divisor& divisor) const;
};

RegionFormula derive_region(const Surface& surface, const Support& support);

/// The same formula as one polynomial in the coefficients, on the divisors whose negative part has the same fractional
/// part as this one's.
Polynomial polynomial_near(const RegionFormula& region, const Divisor& divisor);

}  // namespace nefcheck
