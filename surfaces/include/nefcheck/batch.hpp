// Cohomology of many divisors at once, on vector kernels chosen at run time.
#pragma once

#include <nefcheck/cohomology.hpp>

#include <cstdint>
#include <span>

namespace nefcheck {

/// One entry per row in each of h0, h1 and h2. Reuse one between calls to keep its memory.
struct BatchResult {
  /// Stands in all three columns of a row whose values need more than 64 bits; `wide` then has the row.
  static constexpr std::int64_t kWide = -1;
  std::vector<std::int64_t> h0, h1, h2;
  std::vector<std::pair<std::size_t, Cohomology>> wide;  ///< Sorted by row.

  [[nodiscard]] Cohomology at(std::size_t row) const;
  /// For filling a result by other means: each row once, in increasing order.
  void set(std::size_t row, Cohomology value);
};

/// `columns` is column-major: coefficient j of row i is columns[j * rows + i]. `threads` = 0 uses every core.
/// Rows too large for a vector lane are redone exactly, one by one. May throw UnknownCohomology.
void cohomology_batch(const Surface& surface, std::span<const std::int64_t> columns, BatchResult& result,
                      unsigned threads = 1);

}  // namespace nefcheck
