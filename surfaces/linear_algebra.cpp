// Gaussian elimination on Eigen matrices of rationals. Eigen's own decompositions pivot by size and use thresholds.
#include "surfaces/linear_algebra.hpp"

#include <Eigen/Core>
#include <algorithm>

template <>
struct Eigen::NumTraits<mpq_class> : Eigen::GenericNumTraits<mpq_class> {
  static constexpr int RequireInitialization = 1;
};

namespace nefcheck {
namespace {

using Matrix = Eigen::Matrix<Rational, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Eigen::Index;

Matrix matrix_of(const IntegerRows& rows, Index spare_columns = 0) {
  const auto width = static_cast<Index>(rows.empty() ? 0 : rows[0].size());
  Matrix matrix(static_cast<Index>(rows.size()), width + spare_columns);
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (Index j = 0; j < width; ++j) matrix(i, j) = rows[i][j].rational();
  }
  return matrix;
}

void subtract_row(Matrix& matrix, Index target, const Rational& factor, Index source) {
  if (factor == 0) return;
  for (Index j = 0; j < matrix.cols(); ++j) {
    if (matrix(source, j) != 0) matrix(target, j) -= factor * matrix(source, j);
  }
}

/// Brings the matrix to reduced row echelon form, and returns its pivot columns.
std::vector<std::size_t> reduce(Matrix& matrix) {
  std::vector<std::size_t> pivots;
  for (Index column = 0; column < matrix.cols(); ++column) {
    const auto top = static_cast<Index>(pivots.size());
    Index row = top;
    while (row < matrix.rows() && matrix(row, column) == 0) ++row;
    if (row == matrix.rows()) continue;
    if (row != top) matrix.row(row).swap(matrix.row(top));
    const Rational pivot = matrix(top, column);
    for (Rational& entry : matrix.row(top)) entry /= pivot;
    for (Index other = 0; other < matrix.rows(); ++other) {
      if (other != top) subtract_row(matrix, other, Rational(matrix(other, column)), top);
    }
    pivots.push_back(column);
  }
  return pivots;
}

/// Subtracts a multiple of one basis vector from another in a symmetric form.
void change_basis(Matrix& form, Index target, const Rational& factor, Index source) {
  subtract_row(form, target, factor, source);
  for (Index i = 0; i < form.rows(); ++i) form(i, target) -= factor * form(i, source);
}

}  // namespace

IntegerRows transpose(const IntegerRows& rows) {
  IntegerRows columns(rows.empty() ? 0 : rows[0].size());
  for (const Divisor& row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j) columns[j].push_back(row[j]);
  }
  return columns;
}

std::vector<std::size_t> independent_rows(const IntegerRows& rows) {
  Matrix matrix = matrix_of(transpose(rows));
  return reduce(matrix);
}

IntegerRows kernel(const IntegerRows& rows) {
  Matrix matrix = matrix_of(rows);
  const std::vector<std::size_t> pivots = reduce(matrix);
  IntegerRows basis;
  for (Index column = 0; column < matrix.cols(); ++column) {
    if (std::ranges::binary_search(pivots, static_cast<std::size_t>(column))) continue;
    std::vector<Rational> solution(matrix.cols());
    solution[column] = 1;
    for (std::size_t i = 0; i < pivots.size(); ++i) solution[pivots[i]] = -matrix(static_cast<Index>(i), column);
    basis.push_back(primitive(solution));
  }
  return basis;
}

std::optional<RationalRows> inverse(const IntegerRows& rows) {
  const auto size = static_cast<Index>(rows.size());
  Matrix matrix = matrix_of(rows, size);
  for (Index i = 0; i < size; ++i) matrix(i, size + i) = 1;
  if (size > 0 && reduce(matrix).back() >= rows.size()) return std::nullopt;
  RationalRows result;
  for (Index i = 0; i < size; ++i) result.emplace_back(matrix.row(i).begin() + size, matrix.row(i).end());
  return result;
}

std::optional<std::vector<Rational>> solve(const IntegerRows& rows, const Divisor& right) {
  Matrix matrix = matrix_of(rows, 1);
  const Index width = matrix.cols() - 1;
  for (Index i = 0; i < matrix.rows(); ++i) matrix(i, width) = right[i].rational();
  const std::vector<std::size_t> pivots = reduce(matrix);
  if (pivots.empty() || std::ssize(pivots) != width || pivots.back() != pivots.size() - 1) return std::nullopt;
  return std::vector<Rational>(matrix.col(width).begin(), matrix.col(width).begin() + width);
}

Signature signature(const IntegerRows& symmetric) {
  Matrix form = matrix_of(symmetric);
  Signature result;
  for (Index i = 0; i < form.rows(); ++i) {
    for (Index j = i + 1; j < form.rows() && form(i, i) == 0; ++j) {
      // One of the two signs gives a vector of nonzero square.
      if (form(i, j) != 0) change_basis(form, i, form(j, j) == 2 * form(i, j) ? -1 : 1, j);
    }
    if (form(i, i) == 0) {
      ++result.zero;
      continue;
    }
    ++(form(i, i) > 0 ? result.positive : result.negative);
    for (Index j = i + 1; j < form.rows(); ++j) {
      if (form(i, j) != 0) change_basis(form, j, form(i, j) / form(i, i), i);
    }
  }
  return result;
}

}  // namespace nefcheck
