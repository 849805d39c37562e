// A surface's data, for reading or as JSON. The nef generators are left out where they are many, unless asked for.
#pragma once

#include <nefcheck/surface.hpp>

namespace nefcheck {

std::string surface_text(const Surface& surface, bool all_nef_generators);
std::string surface_json(const Surface& surface, bool all_nef_generators);

}  // namespace nefcheck
