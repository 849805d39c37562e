#include "surfaces/notation/names.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <array>

namespace nefcheck {
namespace {

bool skip(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

bool is_word_character(char c) { return is_letter(c) || is_digit(c); }

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, std::ranges::find_if_not(text, is_word_character) - text.begin());
  text.remove_prefix(word.size());
  return word;
}

/// The word in `{word}`.
std::optional<std::string_view> take_braced(std::string_view& text) {
  std::string_view rest = text;
  if (!skip(rest, "{")) return std::nullopt;
  const std::string_view word = take_word(rest);
  if (word.empty() || !skip(rest, "}")) return std::nullopt;
  text = rest;
  return word;
}

std::string take_stem(std::string_view& text) {
  if (skip(text, "ℓ")) return "l";
  if (skip(text, "𝒪")) return "O";
  if (!text.empty() && is_letter(text[0])) return std::string(take_word(text));
  if (skip(text, "\\ell")) return take_word(text).empty() ? "l" : "";
  for (const char* font : {"\\mathcal", "\\mathscr", "\\mathrm", "\\mathbf", "\\mathit", "\\mathsf", "\\text"}) {
    if (!skip(text, font)) continue;
    return std::string(skip(text, " ") ? take_word(text) : take_braced(text).value_or(""));
  }
  return "";
}

std::string take_subscript_digits(std::string_view& text) {
  static constexpr std::array kDigits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string digits;
  while (true) {
    const auto* found = std::ranges::find_if(kDigits, [&](const char* digit) { return text.starts_with(digit); });
    if (found == kDigits.end()) return digits;
    skip(text, *found);
    digits += static_cast<char>('0' + (found - kDigits.begin()));
  }
}

}  // namespace

std::optional<ScannedName> scan_name(std::string_view text) {
  std::string_view rest = text;
  std::string plain = take_stem(rest);
  if (plain.empty()) return std::nullopt;
  if (rest.starts_with('_')) plain += take_word(rest);  // After a stem in a font.
  if (plain.ends_with('_')) plain += take_braced(rest).value_or("");
  if (const std::string digits = take_subscript_digits(rest); !digits.empty()) plain += "_" + digits;
  return ScannedName{std::move(plain), text.size() - rest.size()};
}

std::string name_key(std::string_view plain) {
  std::string key = lower_case(plain);
  std::erase_if(key, [](char c) { return c == '_' || c == ' '; });
  return key;
}

std::string heading_key(std::string_view cell) {
  constexpr std::string_view kOrnaments = " \t$*`'\"";
  std::string bare = replace_all(replace_all(cell, "\\(", ""), "\\)", "");
  bare.erase(0, bare.find_first_not_of(kOrnaments));
  bare.erase(bare.find_last_not_of(kOrnaments) + 1);
  const auto name = scan_name(bare);
  // A prime is part of a name.
  const bool is_primed = trim(cell).ends_with('\'') && !trim(cell).starts_with('\'');
  return name_key(name && name->length == bare.size() && !is_primed ? name->plain : cell);
}

std::vector<PlacedName> names_in(std::string_view line) {
  std::vector<PlacedName> names;
  for (std::size_t at = 0; at < line.size();) {
    auto name = scan_name(line.substr(at));
    if (name && (at == 0 || !is_digit(line[at - 1]))) names.push_back({std::move(name->plain), at, at + name->length});
    at += name ? name->length : 1;
  }
  return names;
}

}  // namespace nefcheck
