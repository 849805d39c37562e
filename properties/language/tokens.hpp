// A claim's text as tokens, and messages that point into it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace nefcheck {

struct Token {
  enum class Kind : std::uint8_t { word, number, symbol, end };
  Kind kind = Kind::end;
  std::string text;  ///< Other spellings of an operator are made the usual one.
  std::size_t begin = 0, end = 0;
};

/// Of the text from `begin` on. The last token is an end.
std::vector<Token> tokenize(const std::string& text, std::size_t begin = 0);

/// The message, and the line of the claim with a caret under the place.
std::string point_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause);
[[noreturn]] void fail_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause);

}  // namespace nefcheck
