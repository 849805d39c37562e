// The cells of a line, and which of them hold the coefficients.
#pragma once

#include <nefcheck/surface.hpp>

#include <optional>

namespace nefcheck {

using Cells = std::vector<std::string>;

/// The delimiters that occur outside quotes, the likeliest first. A space is always the last.
std::string delimiters_in(std::string_view line);
/// Trimmed and unquoted.
Cells split_cells(std::string_view line, char delimiter);

struct Layout {
  static constexpr int kIgnored = -1;
  static constexpr int kWholeDivisor = -2;
  static constexpr int kSurfaceName = -3;
  char delimiter = ',';
  std::vector<int> columns;  ///< For each cell, its coefficient's place, or one of the values above.
};

/// Whether the cell marks a spreadsheet's row of sums.
bool is_total_label(std::string_view cell);

Divisor read_cells(const Cells& cells, const Layout& layout, const Surface& surface);

}  // namespace nefcheck
