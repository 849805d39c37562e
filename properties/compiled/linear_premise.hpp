#pragma once

#include "properties/language/statement.hpp"
#include "surfaces/lattice.hpp"

namespace nefcheck {

/// constant + form·x, in the coordinates of a case.
struct AffineForm {
  Integer constant;
  SparseVector form;
};

/// Where one of these forms is negative, the claim holds because its premise does not.
std::vector<AffineForm> linear_premise(const Statement& statement, const Surface& surface);

}  // namespace nefcheck
