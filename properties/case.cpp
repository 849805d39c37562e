#include "properties/case.hpp"

#include <algorithm>

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

Case zero_case(const Surface& surface, const std::vector<Variable>& variables) {
  Case example{surface, {}};
  for (const auto& [name, is_integer] : variables) {
    example.values.push_back({name, Divisor(is_integer ? 1 : surface.size()), is_integer});
  }
  return example;
}

Case case_at(const Surface& surface, Divisor divisor) { return {surface, {{"D", std::move(divisor)}}}; }

Divisor coordinates_of(const Case& example) {
  Divisor coordinates;
  for (const Value& value : example.values)
    coordinates.insert(coordinates.end(), value.coefficients.begin(), value.coefficients.end());
  return coordinates;
}

void set_coordinates(Case& example, const Divisor& coordinates) {
  auto next = coordinates.begin();
  for (Value& value : example.values) {
    for (Integer& coefficient : value.coefficients) coefficient = *next++;
  }
}

bool in_box(const Case& example, const std::optional<Integer>& bound) {
  return !bound ||
         std::ranges::all_of(example.values, [&](const Value& value) { return height(value.coefficients) <= *bound; });
}

std::string case_text(const Case& example) {
  return values_text(example.values) + " on " + shorten(example.surface.name());
}

}  // namespace nefcheck
