// The tokens and the built-in words of the claim language.
#pragma once

#include "properties/language/statement.hpp"

namespace nefcheck {

struct Token {
  enum class Kind : std::uint8_t { word, number, symbol, end };
  Kind kind = Kind::end;
  std::string text;  ///< Other spellings of an operator are made the usual one.
  std::size_t begin = 0, end = 0;
};

std::vector<Token> tokenize(const std::string& text);

struct Function {
  std::string_view name;
  Op op;
  Type argument, result;
  int degree = 0;
};

const Function* find_function(std::string_view name);
bool is_keyword(std::string_view name);
/// For suggestions.
std::vector<std::string> vocabulary();

}  // namespace nefcheck
