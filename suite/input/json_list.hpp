// Divisors in JSON with objects or names: our own output, pandas' forms, JSON Lines, or {"divisors": [...]}.
#pragma once

#include "suite/input/row_buffer.hpp"
#include "surfaces/notation/notation.hpp"

namespace nefcheck {

/// Returns notes for the user.
std::vector<std::string> read_json_rows(const std::string& text, const Notation& notation, RowBuffer& rows);

}  // namespace nefcheck
