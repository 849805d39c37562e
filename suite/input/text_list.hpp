// Lists of divisors as lines of text.
#pragma once

#include "suite/input/row_buffer.hpp"
#include "suite/input/text_source.hpp"
#include "surfaces/notation/notation.hpp"

namespace nefcheck {

/// `text` is what has been read from the source so far. Returns notes for the user.
std::vector<std::string> read_text_rows(TextSource& source, std::string text, const Notation& notation,
                                        RowBuffer& rows);

}  // namespace nefcheck
