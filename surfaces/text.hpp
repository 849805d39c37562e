// Reading and writing the small pieces of text that names and divisors are made of.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "surfaces/lattice.hpp"

namespace nefcheck {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
bool is_number(std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
/// With typographic minus signs and spaces made plain.
std::string plain_text(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
/// The non-empty pieces between any of the separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);
std::string join(const Divisor& values, std::string_view separator = ",");
/// Cut to a length that suits a message.
std::string shorten(std::string_view text, std::size_t length = 80);
std::string quote(std::string_view text);
/// "1 ray", "2 rays".
std::string count_of(std::size_t count, std::string_view noun);
/// prefix + first, prefix + (first + 1), …
std::vector<std::string> numbered(std::string_view prefix, std::size_t first, std::size_t count);
/// "; did you mean 'x'?" if a candidate is close, else empty.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);
/// Such as "3l - e1 - e2". An empty name stands for a constant term.
std::string linear_combination(const std::vector<std::pair<std::string, Rational>>& terms);
std::string linear_combination(const std::vector<std::string>& names, const SparseVector& coefficients);

/// Accepts `3`, `3.0` and `3.000e+00`. Throws InputError for a fraction, or where digits have been rounded away.
Integer parse_integer(std::string_view text);
/// Accepts `-3`, `1/2` and `0.25`.
Rational parse_rational(std::string_view text);
/// Integers between commas, semicolons or spaces, in optional brackets.
Divisor parse_integers(std::string_view text);
/// An expression such as `2(l-e1) - K`. Pass no canonical class to forbid K.
Divisor parse_expression(std::string_view text, const std::vector<std::string>& basis, const Divisor* canonical);

}  // namespace nefcheck
