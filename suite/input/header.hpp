// Which lines are headers, and which of their columns hold the coefficients.
#pragma once

#include "suite/input/columns.hpp"

namespace nefcheck {

/// Nothing if the names are not a header. Throws InputError if they are one that does not fit the surface.
std::optional<Layout> match_header(const Cells& names, const Notation& notation);

/// A header with the delimiter of a table.
std::optional<Layout> read_header(std::string_view line, const Notation& notation);

/// A line that names the whole basis among other things: a label, brackets, a remark.
struct LooseHeader {
  /// The words that may be its columns, in several ways. The width of the rows decides among them.
  std::vector<Cells> readings;
  bool is_sentence = false;  ///< Other words stand between the names, or before them and are no label.
  bool has_formula = false;  ///< Its names are not the usual ones, and the line goes on to say what they mean.

  /// Throws InputError if no reading has this many columns.
  [[nodiscard]] Layout layout_for(std::size_t width, const Notation& notation) const;
};

/// Throws InputError if the line names the basis twice, in different orders.
std::optional<LooseHeader> find_loose_header(std::string_view line, const Notation& notation);

/// The columns of a row that reads 0, 1, 2, …, which is how pandas heads a frame that has no names.
std::optional<Layout> numbered_header(std::string_view line, const Notation& notation);

/// Whether the names are the numbers of the coefficients, from 0, with perhaps one for an index.
bool is_numbered_frame(const Cells& names, std::size_t size);

}  // namespace nefcheck
