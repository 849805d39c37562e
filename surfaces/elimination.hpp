// Exact Gaussian elimination. Its rows are sparse, so that a chain of thousands of curves takes linear time.
#pragma once

#include <map>
#include <nefcheck/integer.hpp>
#include <vector>

namespace nefcheck {

/// No entry is zero.
using SparseRow = std::map<std::size_t, Rational>;

/// Rows in echelon form: no two start in the same column.
class Echelon {
 public:
  /// Reduces the row by the earlier ones, and keeps what is left. Returns that, or null if nothing is.
  const SparseRow* add(SparseRow row);

  [[nodiscard]] std::size_t rank() const { return rows_.size(); }
  [[nodiscard]] bool has_pivot(std::size_t column) const { return rows_.contains(column); }

  /// Sets the entries in the pivot columns so that every row vanishes on x. The other entries are given.
  void back_substitute(std::vector<Rational>& x) const;

 private:
  std::map<std::size_t, SparseRow> rows_;  ///< By first column.
};

}  // namespace nefcheck
