// Exact linear algebra on small dense matrices, each given by its rows.
#pragma once

#include <optional>

#include "surfaces/lattice.hpp"

namespace nefcheck {

using IntegerRows = std::vector<Divisor>;

IntegerRows transpose(const IntegerRows& rows);
/// The places of the earliest rows that form a basis of the span.
std::vector<std::size_t> independent_rows(const IntegerRows& rows);
/// Primitive vectors that span the solutions of rows · x = 0 over the rationals.
IntegerRows kernel(const IntegerRows& rows);
/// The solution of rows · x = right, if there is exactly one.
std::optional<std::vector<Rational>> solve(const IntegerRows& rows, const Divisor& right);

}  // namespace nefcheck
