#include "surfaces/linear_algebra.hpp"

#include "surfaces/elimination.hpp"
#include "surfaces/matrix.hpp"

namespace nefcheck {
namespace {

using Eigen::Index;

template <class Entries>
SparseRow sparse_row(const Entries& entries) {
  SparseRow row;
  std::size_t column = 0;
  for (const Integer& entry : entries) {
    if (entry != 0) row.emplace_hint(row.end(), column, entry.mpz());
    ++column;
  }
  return row;
}

/// The coefficients of det(t − A), from the top one down, by the recursion of Faddeev and LeVerrier.
Divisor characteristic_polynomial(const IntegerMatrix& matrix) {
  Divisor coefficients{1};
  IntegerMatrix step = matrix;
  for (Index k = 1; k <= matrix.rows(); ++k) {
    coefficients.push_back(floor_div(-step.trace(), k));  // The division is exact.
    step.diagonal().array() += coefficients.back();
    step = matrix.lazyProduct(step).eval();
  }
  return coefficients;
}

}  // namespace

IntegerMatrix matrix_of(const IntegerRows& rows) {
  IntegerMatrix matrix(std::ssize(rows), rows.empty() ? 0 : std::ssize(rows[0]));
  for (Index i = 0; i < matrix.rows(); ++i) std::ranges::copy(rows[i], matrix.row(i).begin());
  return matrix;
}

IntegerRows rows_of(const IntegerMatrix& matrix) {
  IntegerRows rows;
  for (const auto& row : matrix.rowwise()) rows.emplace_back(row.begin(), row.end());
  return rows;
}

RationalVector rational_column(const Divisor& entries) {
  RationalVector column(std::ssize(entries));
  std::transform(entries.begin(), entries.end(), column.begin(), std::mem_fn(&Integer::rational));
  return column;
}

IntegerRows transpose(const IntegerRows& rows) { return rows_of(matrix_of(rows).transpose()); }

std::vector<std::size_t> independent_rows(const IntegerRows& rows) {
  Echelon echelon;
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < rows.size() && places.size() < rows[i].size(); ++i) {
    if (echelon.add(sparse_row(rows[i])) != nullptr) places.push_back(i);
  }
  return places;
}

IntegerRows kernel(const IntegerRows& rows) {
  Echelon echelon;
  for (const Divisor& row : rows) echelon.add(sparse_row(row));
  const std::size_t width = rows.empty() ? 0 : rows[0].size();
  IntegerRows basis;
  for (std::size_t column = 0; column < width; ++column) {
    if (echelon.has_pivot(column)) continue;
    std::vector<Rational> solution(width);
    solution[column] = 1;
    echelon.back_substitute(solution);
    basis.push_back(primitive(solution));
  }
  return basis;
}

std::optional<std::vector<Rational>> solve(const IntegerRows& rows, const Divisor& right) {
  const std::size_t width = rows.empty() ? 0 : rows[0].size();
  Echelon echelon;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    SparseRow row = sparse_row(rows[i]);
    if (right[i] != 0) row.emplace(width, right[i].mpz());
    echelon.add(std::move(row));
  }
  if (width == 0 || echelon.rank() != width || echelon.has_pivot(width)) return std::nullopt;
  std::vector<Rational> solution(width + 1);
  solution[width] = -1;
  echelon.back_substitute(solution);
  solution.pop_back();
  return solution;
}

std::optional<RationalMatrix> inverse(const IntegerMatrix& matrix) {
  const Index size = matrix.rows();
  Echelon echelon;  // Of the matrix with the identity beside it.
  for (Index i = 0; i < size; ++i) {
    SparseRow row = sparse_row(matrix.row(i));
    row.emplace(size + i, 1);
    if (std::cmp_greater_equal(echelon.add(std::move(row))->begin()->first, size)) return std::nullopt;
  }
  RationalMatrix result(size, size);
  for (Index j = 0; j < size; ++j) {
    std::vector<Rational> solution(2 * size);
    solution[size + j] = -1;
    echelon.back_substitute(solution);
    std::move(solution.begin(), solution.begin() + size, result.col(j).begin());
  }
  return result;
}

std::optional<IntegerMatrix> integer_inverse(const IntegerMatrix& matrix) {
  const std::optional<RationalMatrix> inverted = inverse(matrix);
  const auto is_whole = [](const Rational& entry) { return entry.get_den() == 1; };
  if (!inverted || !inverted->unaryExpr(is_whole).all()) return std::nullopt;
  return inverted->unaryExpr([](const Rational& entry) { return Integer(entry.get_num()); });
}

// Every eigenvalue of a symmetric matrix is real, so Descartes' rule of signs counts the positive ones exactly.
Signature signature(const IntegerMatrix& symmetric) {
  Divisor coefficients = characteristic_polynomial(symmetric);
  Signature result;
  for (; coefficients.back() == 0; coefficients.pop_back()) ++result.zero;
  std::erase(coefficients, 0);
  for (std::size_t i = 1; i < coefficients.size(); ++i) {
    result.positive += coefficients[i].sign() != coefficients[i - 1].sign() ? 1 : 0;
  }
  result.negative = static_cast<std::size_t>(symmetric.rows()) - result.positive - result.zero;
  return result;
}

}  // namespace nefcheck
