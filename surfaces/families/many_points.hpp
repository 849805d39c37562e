// Blow-ups of the plane on which −K is not nef and big. They have no finite list of curves.
#pragma once

#include "surfaces/surface_data.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxManyPoints = 10'000;

/// Up to eight points give a del Pezzo surface.
Surface general_blow_up(std::size_t points);
/// The base points of a general pencil of cubics.
Surface rational_elliptic_surface();
/// The points must be distinct.
Surface blow_up_in_any_position(std::string name, const std::vector<PlanePoint>& points);

/// The degree, and then the positive multiplicities from the largest down, with d ≥ m₁ + m₂ + m₃. It has the h⁰ of the
/// class on very general points. Nothing if that is 0 because the reduction leaves the cone. Throws UnknownCohomology
/// if it takes too many rounds.
std::optional<Divisor> standard_form(const Divisor& divisor);
/// max(0, ind).
Integer expected_dimension(const Divisor& standard);
/// The theorem by which a standard class has its expected dimension. Empty if there is none.
std::string_view theorem_for(const Divisor& standard);
/// An upper bound on h⁰, from ranks at random points over a prime field. Nothing beyond the limit on a rank.
std::optional<Integer> bound_by_rank(const Divisor& standard);

// The families' traits.
SectionCount general_sections(const SurfaceData& data, const Divisor& divisor);
SectionCount sections_at_given_points(const SurfaceData& data, const Divisor& divisor);
std::optional<std::vector<Curve>> find_exceptional_curves(const SurfaceData& data, const Divisor& divisor);
bool is_ample_on_general_points(const SurfaceData& data, const Divisor& divisor);

}  // namespace nefcheck
