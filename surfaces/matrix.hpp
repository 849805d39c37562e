// Dense exact matrices, on Eigen. Its own decompositions pivot by size and use thresholds, so they are not used.
// Heavy: include it in source files only.
#pragma once

#include <nefcheck/eigen.hpp>

#include "surfaces/linear_algebra.hpp"

template <>
struct Eigen::NumTraits<mpq_class> : Eigen::GenericNumTraits<mpq_class> {
  static constexpr int IsSigned = 1, RequireInitialization = 1;
};

namespace nefcheck {

using IntegerMatrix = Eigen::Matrix<Integer, Eigen::Dynamic, Eigen::Dynamic>;
using RationalMatrix = Eigen::Matrix<Rational, Eigen::Dynamic, Eigen::Dynamic>;
using RationalVector = Eigen::Matrix<Rational, Eigen::Dynamic, 1>;

IntegerMatrix matrix_of(const IntegerRows& rows);
IntegerRows rows_of(const IntegerMatrix& matrix);
RationalVector rational_column(const Divisor& entries);

/// Nothing if the square matrix is singular.
std::optional<RationalMatrix> inverse(const IntegerMatrix& matrix);
/// Nothing unless its determinant is ±1.
std::optional<IntegerMatrix> integer_inverse(const IntegerMatrix& matrix);

struct Signature {
  std::size_t positive = 0, negative = 0, zero = 0;
};
/// Costs the fourth power of the size.
Signature signature(const IntegerMatrix& symmetric);

}  // namespace nefcheck
