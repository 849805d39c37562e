// Lists of rays and of points, as other systems print them.
#pragma once

#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// As rows or columns, with PALP's header or with cones, which are checked. Throws InputError if it is ambiguous.
std::vector<Ray> parse_rays(std::string_view text);
std::vector<PlanePoint> parse_points(std::string_view text);

}  // namespace nefcheck
