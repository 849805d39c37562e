#include "properties/language/words.hpp"

#include <algorithm>
#include <array>

#include "reports/escape.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::array kFunctions{
    Function{"shift", Op::shift, Type::divisor, Type::divisor},
    Function{"stable", Op::stable, Type::divisor, Type::divisor},
    Function{"h0", Op::h, Type::divisor, Type::integer, 0},
    Function{"h1", Op::h, Type::divisor, Type::integer, 1},
    Function{"h2", Op::h, Type::divisor, Type::integer, 2},
    Function{"oracle_h0", Op::oracle_h, Type::divisor, Type::integer, 0},
    Function{"oracle_h1", Op::oracle_h, Type::divisor, Type::integer, 1},
    Function{"oracle_h2", Op::oracle_h, Type::divisor, Type::integer, 2},
    Function{"ind", Op::index, Type::divisor, Type::integer},
    Function{"steps", Op::steps, Type::divisor, Type::integer},
    Function{"effective", Op::effective, Type::divisor, Type::truth},
    Function{"in_mori_cone", Op::in_mori_cone, Type::divisor, Type::truth},
    Function{"nef", Op::nef, Type::divisor, Type::truth},
    Function{"ample", Op::ample, Type::divisor, Type::truth},
    Function{"big", Op::big, Type::divisor, Type::truth},
    Function{"ceil", Op::ceil, Type::fraction, Type::integer},
    Function{"floor", Op::floor, Type::fraction, Type::integer},
    Function{"min", Op::min, Type::integer, Type::integer},
    Function{"max", Op::max, Type::integer, Type::integer},
    Function{"abs", Op::abs, Type::integer, Type::integer},
};

constexpr auto kKeywords =
    std::to_array<std::string_view>({"not", "and", "or", "if", "then", "else", "forall", "exists", "sum", "in",
                                     "curves", "mori", "nef_rays", "true", "false"});

// Longest first, where one starts another.
constexpr auto kSymbols = std::to_array<std::string_view>(
    {"<=>", "=>", "==", "!=", "<=", ">=", "<", ">", "+", "-", "*", "/", "%", ".", ",", ":", "(", ")"});

constexpr auto kSpellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"&&", "and"},
                                                                                          {"&", "and"},
                                                                                          {"||", "or"},
                                                                                          {"|", "or"},
                                                                                          {"!", "not"},
                                                                                          {"−", "-"},
                                                                                          {"–", "-"},
                                                                                          {"·", "."},
                                                                                          {"≤", "<="},
                                                                                          {"≥", ">="},
                                                                                          {"≠", "!="},
                                                                                          {"⇒", "=>"},
                                                                                          {"⇔", "<=>"},
                                                                                          {"D′", "D'"},
                                                                                          {"D’", "D'"},
                                                                                          {"D'", "D'"}});

Token token_at(const std::string& text, std::size_t at) {
  const std::string_view rest = std::string_view(text).substr(at);
  for (const std::string_view symbol : kSymbols) {
    if (rest.starts_with(symbol)) return {Token::Kind::symbol, std::string(symbol), at, at + symbol.size()};
  }
  for (const auto& [spelling, usual] : kSpellings) {
    const auto kind = is_letter(usual[0]) ? Token::Kind::word : Token::Kind::symbol;
    if (rest.starts_with(spelling)) return {kind, std::string(usual), at, at + spelling.size()};
  }
  const bool is_word = is_letter(rest[0]);
  std::size_t length = 0;
  while (length < rest.size() && (is_digit(rest[length]) || (is_word && is_letter(rest[length])))) ++length;
  if (length > 0) return {is_word ? Token::Kind::word : Token::Kind::number, text.substr(at, length), at, at + length};
  if (rest[0] == '=') fail_at(text, at, at + 1, "write == to compare, and => for 'implies'");
  if (rest[0] == '^') fail_at(text, at, at + 1, "there are no powers; write k1*k1, or D.D for a self-intersection");
  fail_at(text, at, at + 1,
          "unexpected character " + quote(printable(rest.substr(0, std::max<std::size_t>(utf8_length(rest), 1)))));
}

}  // namespace

std::vector<Token> tokenize(const std::string& text) {
  std::vector<Token> tokens;
  for (std::size_t at = 0; at < text.size();) {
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
  const std::size_t end = tokens.empty() ? 0 : tokens.back().end;
  tokens.push_back({Token::Kind::end, "", end, end});
  return tokens;
}

const Function* find_function(std::string_view name) {
  const auto* found = std::ranges::find(kFunctions, name, &Function::name);
  return found == kFunctions.end() ? nullptr : found;
}

bool is_keyword(std::string_view name) { return std::ranges::find(kKeywords, name) != kKeywords.end(); }

std::vector<std::string> vocabulary() {
  std::vector<std::string> words{"D", "K"};
  for (const Function& function : kFunctions) words.emplace_back(function.name);
  words.insert(words.end(), kKeywords.begin(), kKeywords.end());
  return words;
}

}  // namespace nefcheck
