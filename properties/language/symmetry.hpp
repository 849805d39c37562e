// The groups by which the engines may cut down their work.
#pragma once

#include "properties/language/statement.hpp"

namespace nefcheck {

enum class Symmetry : std::uint8_t { none, permutations, weyl };

/// Whether the simple reflections permute the Mori generators. They always preserve the form and K.
bool has_weyl_symmetry(const Surface& surface);

/// The group that provably leaves the claim's truth unchanged on this surface, when it acts on all its divisors.
Symmetry symmetry_of(const Statement& statement, const Surface& surface);

}  // namespace nefcheck
