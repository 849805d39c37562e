// Gathers divisors into blocks for the batch kernels.
#pragma once

#include <nefcheck/surface.hpp>

#include <functional>
#include <span>

namespace nefcheck {

struct RowBlock {
  std::span<const std::int64_t> columns;
  std::size_t rows = 0;
  std::span<const std::pair<std::size_t, Divisor>> wide;  ///< The rows that words cannot hold, in order.

  [[nodiscard]] Divisor divisor(std::size_t row) const;
};

class RowBuffer {
 public:
  RowBuffer(std::size_t length, std::function<void(const RowBlock&)> consume);
  /// Not a power of two, which would put all the columns in the same lines of the cache.
  static std::size_t rows_for(std::size_t length) { return 65'536 / length + 9; }

  void add(const Divisor& divisor);
  /// The fast way: set every cell of the next row, and then keep it.
  std::int64_t& cell(std::size_t column) { return columns_[column * capacity_ + rows_]; }
  void keep_row() {
    ++total_;
    if (++rows_ == capacity_) flush();
  }
  void flush();
  [[nodiscard]] std::uint64_t total() const { return total_; }

 private:
  std::size_t length_, capacity_, rows_ = 0;
  std::uint64_t total_ = 0;
  std::vector<std::int64_t> columns_;
  std::vector<std::pair<std::size_t, Divisor>> wide_;
  std::function<void(const RowBlock&)> consume_;
};

}  // namespace nefcheck
