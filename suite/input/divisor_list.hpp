// Lists of divisors, in any of their formats.
#pragma once

#include "suite/input/row_buffer.hpp"
#include "support/deadline.hpp"
#include "surfaces/notation/notation.hpp"

namespace nefcheck {

/// Streams a list into the buffer, in the notation's shown coordinates, and returns notes on what may have been meant
/// otherwise. On a bad line, the rows before it are flushed, and InputError names it.
std::vector<std::string> read_divisor_list(const std::string& path, const Notation& notation, RowBuffer& rows,
                                           const Deadline& stop = {});

}  // namespace nefcheck
