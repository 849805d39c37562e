// NumPy's .npy format, with one divisor a row.
#pragma once

#include "suite/input/byte_source.hpp"
#include "suite/input/row_buffer.hpp"
#include "surfaces/notation/notation.hpp"

namespace nefcheck {

inline constexpr std::string_view kNumpyMark = "\x93NUMPY";

/// Integers of any width, or floats that are whole and small enough to be exact.
void read_numpy_rows(ByteSource& source, const Notation& notation, RowBuffer& rows);

}  // namespace nefcheck
