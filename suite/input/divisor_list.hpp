#pragma once

#include "suite/input/row_buffer.hpp"
#include "support/deadline.hpp"

namespace nefcheck {

/// Streams a list of divisors into the buffer, and returns a note for each line that was taken as a title. On a bad
/// line, the rows before it are flushed, and InputError names it.
std::vector<std::string> read_divisor_list(const std::string& path, const Surface& surface, RowBuffer& rows,
                                           const Deadline& stop = {});

}  // namespace nefcheck
