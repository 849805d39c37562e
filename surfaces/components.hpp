#pragma once

#include "surfaces/curve_finder.hpp"
#include "surfaces/elimination.hpp"
#include "surfaces/linear_algebra.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Some curves of a list whose union is connected, and meets none of the others.
struct CurveCluster {
  std::vector<std::size_t> places;  ///< In the list.
  IntegerRows gram;                 ///< Their intersection matrix.
};

std::vector<CurveCluster> connected_components(const std::vector<const Curve*>& curves);

/// The intersection matrix of the curves in these places, found without visiting the pairs that cannot meet.
std::vector<SparseRow> sparse_gram(const CurveFinder& curves, const std::vector<std::size_t>& places);

}  // namespace nefcheck
