#include "properties/language/tokens.hpp"

#include <algorithm>
#include <array>
#include <nefcheck/surface.hpp>

#include "support/text.hpp"
#include "surfaces/notation/names.hpp"

namespace nefcheck {
namespace {

// Longest first, where one starts another.
constexpr auto kSymbols =
    std::to_array<std::string_view>({"<=>", "=>", "==", "!=", "<=", ">=", "<", ">", "+", "-", "*", "/", "%",
                                     "..",  ".",  ",",  ":",  "(",  ")",  "[", "]", "{", "}", "^", "=", ";"});

constexpr auto kSpellings = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"&&", "and"},   {"&", "and"}, {"||", "or"}, {"|", "or"}, {"!", "not"}, {"−", "-"},   {"–", "-"},
     {"·", "."},      {"≤", "<="},  {"≥", ">="},  {"≠", "!="}, {"⇒", "=>"},  {"⇔", "<=>"}, {"∀", "forall"},
     {"∃", "exists"}, {"∈", "in"},  {"∧", "and"}, {"∨", "or"}, {"¬", "not"}, {"ℤ", "Z"}});

std::size_t prime_length(std::string_view text) {
  for (const std::string_view prime : {"'", "′", "’"}) {
    if (text.starts_with(prime)) return prime.size();
  }
  return 0;
}

Token token_at(const std::string& text, std::size_t at) {
  const std::string_view rest = std::string_view(text).substr(at);
  for (const std::string_view symbol : kSymbols) {
    if (rest.starts_with(symbol)) return {Token::Kind::symbol, std::string(symbol), at, at + symbol.size()};
  }
  for (const auto& [spelling, usual] : kSpellings) {
    const auto kind = is_letter(usual[0]) ? Token::Kind::word : Token::Kind::symbol;
    if (rest.starts_with(spelling)) return {kind, std::string(usual), at, at + spelling.size()};
  }
  if (auto name = scan_name(rest)) {
    while (const std::size_t length = prime_length(rest.substr(name->length))) {
      name->plain += '\'';
      name->length += length;
    }
    return {Token::Kind::word, std::move(name->plain), at, at + name->length};
  }
  const std::size_t length = std::ranges::find_if_not(rest, is_digit) - rest.begin();
  if (length > 0) return {Token::Kind::number, text.substr(at, length), at, at + length};
  if (rest.starts_with("²")) fail_at(text, at, at + 2, "write ^2 for a square");
  fail_at(text, at, at + 1,
          "unexpected character " + quote(printable(rest.substr(0, std::max<std::size_t>(utf8_length(rest), 1)))));
}

}  // namespace

std::vector<Token> tokenize(const std::string& text, std::size_t begin) {
  std::vector<Token> tokens;
  for (std::size_t at = begin; at < text.size();) {
    if (is_space(text[at])) {
      ++at;
    } else if (text.compare(at, 2, "\u00a0") == 0) {
      at += 2;
    } else if (text[at] == '#') {
      at = text.find('\n', at);
    } else {
      at = tokens.emplace_back(token_at(text, at)).end;
    }
  }
  const std::size_t end = tokens.empty() ? begin : tokens.back().end;
  tokens.push_back({Token::Kind::end, "", end, end});
  return tokens;
}

std::string point_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause) {
  constexpr std::size_t kContext = 70;
  const std::size_t line = begin == 0 ? 0 : text.rfind('\n', begin - 1) + 1;
  const std::size_t first = std::max(line, begin - std::min(begin, kContext));
  const std::size_t last = std::min({text.find('\n', begin), text.size(), begin + kContext});
  const std::string before = printable(text.substr(first, begin - first));
  const std::size_t width = display_width(text.substr(begin, std::min(end, last) - begin));
  return "in the claim at column " + std::to_string(display_width(text.substr(line, begin - line)) + 1) + ": " + cause +
         "\n  " + replace_all(before + printable(text.substr(begin, last - begin)), "\t", " ") + "\n  " +
         std::string(display_width(before), ' ') + "^" + std::string(std::max<std::size_t>(width, 1) - 1, '~');
}

void fail_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause) {
  throw InputError(point_at(text, begin, end, cause));
}

}  // namespace nefcheck
