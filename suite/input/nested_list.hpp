// Lists in brackets, as Mathematica, Sage, Macaulay2, NumPy and JSON write them. Each innermost list is a row.
#pragma once

#include <functional>
#include <string>

namespace nefcheck {

class NestedListReader {
 public:
  /// Gets the text of an innermost list, and whether that list stands alone.
  using RowSink = std::function<void(const std::string& text, bool is_outermost)>;

  explicit NestedListReader(RowSink add_row) : add_row_(std::move(add_row)) {}

  /// Whether the line opens a list, perhaps after `x =`, `matrix` or `array`.
  static bool opens(std::string_view line);

  [[nodiscard]] bool is_open() const { return !brackets_.empty(); }
  void read(std::string_view line);

 private:
  void end_text(bool is_row);
  [[nodiscard]] bool belongs_to_term(char c) const;

  RowSink add_row_;
  std::string brackets_, text_;
  bool is_innermost_ = false;
  int term_brackets_ = 0;
};

}  // namespace nefcheck
