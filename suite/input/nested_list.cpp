#include "suite/input/nested_list.hpp"

#include <algorithm>
#include <array>

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxListDepth = 64;
constexpr std::string_view kOpening = "([{";
constexpr std::string_view kClosing = ")]}";

/// What may stand between the rows: separators, and the words of the systems' own constructors.
bool is_filler(std::string_view text) {
  static constexpr auto kWords = std::to_array<std::string_view>(
      {"array", "np.array", "numpy.array", "matrix", "vector", "list", "zz", "qq", "dtype", "int", "int32", "int64",
       "object", "np.int64", "bigint", "any", "zzringelem"});
  return std::ranges::all_of(split(text, ",;= \t\n\\"), [](std::string_view word) {
    return std::ranges::find(kWords, lower_case(word)) != kWords.end();
  });
}

/// Without a leading `name =`, `o3 =` or `Out[3]=`.
std::string_view without_assignment(std::string_view line) {
  const std::size_t equals = line.find('=');
  line = trim(line);
  const bool assigns = equals != std::string_view::npos && is_letter(line[0]) &&
                       (line.starts_with("Out[") || line.find_first_of(kOpening) > line.find('='));
  return assigns ? line.substr(line.find('=') + 1) : line;
}

}  // namespace

bool NestedListReader::opens(std::string_view line) {
  line = without_assignment(line);
  const std::size_t bracket = line.find_first_of(kOpening);
  return bracket != std::string_view::npos && is_filler(line.substr(0, bracket));
}

void NestedListReader::end_text(bool is_row) {
  const std::string text = std::exchange(text_, "");
  if (is_row && !trim(text).empty()) return add_row_(replace_all(text, "\"", ""), brackets_.size() == 1);
  if (is_row && brackets_.size() > 1) throw InputError("a row is empty");
  if (text.find("...") != std::string::npos) {
    throw InputError("'...' stands for rows that were left out when the list was printed");
  }
  if (!is_filler(text)) throw InputError(quote(trim(text)) + " stands between the rows of the list");
}

/// Whether the character opens a bracket within an expression, as in 2*(l - e1), V(x), e_{1} or 2^{3}.
bool NestedListReader::belongs_to_term(char c) const {
  const std::string_view before = trim(text_);
  if (!is_open() || before.empty() || (c != '(' && c != '{')) return false;
  return c == '{' ? before.back() == '_' || before.back() == '^'
                  : std::string_view("*+-V").find(before.back()) != std::string_view::npos;
}

void NestedListReader::read(std::string_view line) {
  if (!is_open()) line = without_assignment(line);
  line = line.substr(0, line.find('#'));
  // NumPy 2 prints each element of a list with its type.
  const std::string plain = replace_all(line, "np.int64(", "\1");
  bool in_element = false;
  for (const char c : plain) {
    if (c == '\1' || (in_element && c == ')')) {
      in_element = c == '\1';
    } else if (term_brackets_ > 0 || (!text_.empty() && belongs_to_term(c))) {
      term_brackets_ +=
          (kOpening.find(c) != std::string_view::npos ? 1 : 0) - (kClosing.find(c) != std::string_view::npos ? 1 : 0);
      text_ += c;
    } else if (const std::size_t kind = kOpening.find(c); kind != std::string_view::npos) {
      end_text(false);
      brackets_ += kClosing[kind];
      is_innermost_ = true;
      if (brackets_.size() > kMaxListDepth) {
        throw InputError("the list is nested more than " + std::to_string(kMaxListDepth) + " deep");
      }
    } else if (kClosing.find(c) != std::string_view::npos) {
      if (!brackets_.ends_with(c)) throw InputError(quote({&c, 1}) + " closes no bracket of its kind");
      end_text(std::exchange(is_innermost_, false));
      brackets_.pop_back();
    } else {
      text_ += c;
    }
  }
  // Mathematica breaks a long number with a backslash.
  if (text_.ends_with('\\')) return text_.pop_back();
  text_ += '\n';
  if (!is_open()) end_text(false);
}

}  // namespace nefcheck
