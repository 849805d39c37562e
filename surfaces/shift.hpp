// The paper's algorithm, for any surface.
#pragma once

#include <nefcheck/cohomology.hpp>

#include "surfaces/curve_finder.hpp"

namespace nefcheck {

/// Multiples of negative curves, each curve given by its place in the surface's list.
using CurveMultiples = SparseVector;

/// ceil(D·C / C²) for each negative curve with D·C < 0.
CurveMultiples shift_multiples(const Surface& surface, const Divisor& divisor);
/// The negative part, rounded up: every section vanishes along that too.
CurveMultiples rounded_up(const ZariskiDecomposition& decomposition);
/// The same from the degrees on some of those curves.
CurveMultiples shift_multiples(const CurveFinder& curves, SparseVector degrees);
Divisor subtract(const CurveFinder& curves, Divisor divisor, const CurveMultiples& multiples);
inline Divisor subtract(const Surface& surface, Divisor divisor, const CurveMultiples& multiples) {
  return subtract(CurveFinder(surface.data()), std::move(divisor), multiples);
}

/// The nef divisor that the iterated shift reaches, or nothing if it reaches none; then h⁰ = 0.
std::optional<Divisor> nef_limit(const Surface& surface, Divisor divisor);
/// How many shifts change the divisor, or nothing if that is more than `limit`.
std::optional<std::size_t> count_shifts(const Surface& surface, Divisor divisor, std::size_t limit);
/// Whether a vanishing theorem gives h⁰ = ind for this nef divisor.
bool vanishing_applies(const Surface& surface, const Divisor& nef);

/// Whether the class 0 is known to be the trivial bundle. On an Enriques or a bielliptic surface it is also K.
bool zero_is_trivial(const Surface& surface);

std::optional<Integer> h0_by_shift(const Surface& surface, const Divisor& divisor);
Cohomology cohomology_by_shift(const Surface& surface, const Divisor& divisor);

using H0Algorithm = std::optional<Integer> (*)(const Surface&, const Divisor&);
/// By Riemann–Roch. Throws InputError for a negative dimension, which only a surface that does not exist can give.
Integer h1_from(const Surface& surface, const Divisor& divisor, const Integer& h0, const Integer& h2);
/// h² by Serre duality, h¹ by Riemann–Roch.
Cohomology cohomology_from(H0Algorithm algorithm, const Surface& surface, const Divisor& divisor);

}  // namespace nefcheck
