// nefcheck's surfaces and divisors as RapidCheck generators, for your own properties. Link nefcheck::properties.
// They shrink as nefcheck's own counterexamples do.
#pragma once

#include <nefcheck/surface.hpp>

#include <rapidcheck.h>

#include <optional>

namespace nefcheck {

/// The kinds of divisor on which formulae go wrong. Uniform draws almost never meet most of them.
enum class Stratum : std::uint8_t {
  any,  ///< A mixture of the others.
  nef,
  negative_curves,    ///< Effective, and not nef.
  wall,               ///< Nef, and not ample.
  outside_mori_cone,  ///< A few steps beyond a facet.
  hole,               ///< In the Mori cone, with no section.
  serre_dual,         ///< With h² > 0.
  uniform,            ///< From a small box.
  magnitude,          ///< Near 2¹⁵, 2³¹, 2⁵³, 2⁶³ or beyond.
};

struct DivisorOptions {
  Stratum stratum = Stratum::any;
  std::optional<Integer> max_coefficient;  ///< Without it, coefficients go past 2²⁰⁰.
};

struct LineBundle {
  Surface surface;
  Divisor divisor;
};

namespace generators {

/// The names are those of --surfaces, such as "dP2..dP8" or "toric", but no files. With none, all that have a kernel.
/// Throws InputError for a bad one.
rc::Gen<Surface> surfaces(const std::vector<std::string>& names = {});

/// Shrinking stays within the stratum. Generation fails where that is empty, as the holes are on dPₙ.
rc::Gen<Divisor> divisors(const Surface& surface, const DivisorOptions& options = {});

/// Both at once, so that a failure also moves to a simpler surface of its family.
rc::Gen<LineBundle> line_bundles(const std::vector<std::string>& names = {}, const DivisorOptions& options = {});

}  // namespace generators

// How RapidCheck prints them.
std::ostream& operator<<(std::ostream& out, const Surface& surface);
std::ostream& operator<<(std::ostream& out, const LineBundle& bundle);

}  // namespace nefcheck
