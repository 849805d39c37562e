// What a surface's name means, worked out without the rest of nefcheck.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace checker {

using Row = std::vector<mpz_class>;
using Matrix = std::vector<Row>;

struct NamedSurface {
  Matrix form;
  std::set<Row> generators;  ///< Of the Mori cone.
};

/// Nothing unless the name is P2, dP1 to dP8, or F and a number.
std::optional<NamedSurface> surface_named(const std::string& name);

}  // namespace checker
