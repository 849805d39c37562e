#include "surfaces/formula/coordinates.hpp"

namespace nefcheck {

Polynomial in_shown_coordinates(const Polynomial& polynomial, const Notation& notation) {
  const std::size_t size = notation.surface().size();
  std::vector<Polynomial> native(size);
  for (std::size_t i = 0; i < size; ++i) {
    for (const auto& [j, weight] : notation.axis(i)) native[j].add(Polynomial::linear({{i, weight}}));
  }
  Polynomial result;
  for (const auto& [monomial, coefficient] : polynomial.terms) {
    Polynomial product = Polynomial::constant(coefficient);
    for (const std::size_t j : monomial) product = product * (j < size ? native[j] : Polynomial::linear({{j, 1}}));
    result.add(product);
  }
  return result;
}

RegionFormula in_shown_coordinates(RegionFormula region, const Notation& notation) {
  const auto pull_back = [&](Divisor& form) {
    const Divisor native = form;
    for (std::size_t i = 0; i < form.size(); ++i) form[i] = dot(notation.axis(i), native);
  };
  for (Inequality& side : region.inequalities) pull_back(side.form);
  for (Ceiling& rounded : region.ceilings) pull_back(rounded.form);
  for (PeriodicTerm& term : region.periodic) {
    for (Divisor& form : term.forms) pull_back(form);
  }
  for (Polynomial& multiple : region.multiples) multiple = in_shown_coordinates(multiple, notation);
  region.h0 = in_shown_coordinates(region.h0, notation);
  const std::vector<Polynomial> shifted =
      std::exchange(region.shifted, std::vector<Polynomial>(notation.surface().size()));
  for (std::size_t i = 0; i < shifted.size(); ++i) {
    for (const auto& [j, weight] : notation.coordinate(i))
      region.shifted[i].add(in_shown_coordinates(shifted[j], notation), weight.rational());
  }
  return region;
}

}  // namespace nefcheck
