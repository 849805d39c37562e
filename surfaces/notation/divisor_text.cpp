#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

std::string join(const Divisor& values, std::string_view separator) {
  std::string result;
  for (std::size_t i = 0; i < values.size(); ++i) result.append(i == 0 ? "" : separator).append(values[i].str());
  return result;
}

std::string linear_combination(const std::vector<std::pair<std::string, Rational>>& terms) {
  std::string text;
  for (const auto& [name, coefficient] : terms) {
    if (coefficient == 0) continue;
    if (!text.empty()) text += coefficient < 0 ? " - " : " + ";
    if (text.empty() && coefficient < 0) text += '-';
    const Rational size = abs(coefficient);
    if (size != 1 || name.empty()) text += size.get_str();
    if (size.get_den() != 1 && !name.empty()) text += ' ';
    text += name;
  }
  return text.empty() ? "0" : text;
}

std::string linear_combination(const std::vector<std::string>& names, const SparseVector& coefficients) {
  std::vector<std::pair<std::string, Rational>> terms;
  for (const auto& [position, value] : coefficients) terms.emplace_back(names[position], value.rational());
  return linear_combination(terms);
}

}  // namespace nefcheck
