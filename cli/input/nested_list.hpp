// Lists in brackets, as Mathematica, Sage, Macaulay2, NumPy and JSON write them. Each innermost list is a divisor.
#pragma once

#include "cli/input/row_buffer.hpp"

namespace nefcheck {

class NestedListReader {
 public:
  NestedListReader(const Surface& surface, RowBuffer& rows) : surface_(surface), rows_(rows) {}

  /// Whether the line opens a list, perhaps after `x =`, `matrix` or `array`.
  static bool opens(std::string_view line);
  [[nodiscard]] bool is_open() const { return !brackets_.empty(); }
  void read(std::string_view line);

 private:
  void end_text(bool is_row);

  const Surface& surface_;
  RowBuffer& rows_;
  std::string brackets_, text_;
  bool is_innermost_ = false;
};

/// A JSON document or JSON Lines with objects: our own output, pandas' records or split form, or {"divisors": [...]}.
void read_json_rows(const std::string& text, const Surface& surface, RowBuffer& rows);

}  // namespace nefcheck
