#pragma once

#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Throws InputError if no complex surface with this form, K and these cones has this χ(O).
void require_possible_chi(const Surface& surface);

}  // namespace nefcheck
