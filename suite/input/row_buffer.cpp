#include "suite/input/row_buffer.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace nefcheck {

Divisor RowBlock::divisor(std::size_t row) const {
  Divisor result;
  for (std::size_t at = row; at < columns.size(); at += rows) result.emplace_back(columns[at]);
  return result;
}

RowBuffer::RowBuffer(std::size_t length, std::function<void(const RowBlock&)> consume)
    : length_(length), capacity_(rows_for(length)), columns_(length * capacity_), consume_(std::move(consume)) {}

void RowBuffer::add(const Divisor& divisor) {
  const bool fits = std::ranges::all_of(divisor, &Integer::is_word);
  for (std::size_t j = 0; j < length_; ++j) cell(j) = fits ? divisor[j].word() : 0;
  if (!fits) wide_.emplace_back(rows_, divisor);
  keep_row();
}

void RowBuffer::flush() {
  if (rows_ == 0) return;
  const std::size_t rows = std::exchange(rows_, 0);
  const auto wide = std::exchange(wide_, {});
  for (std::size_t j = 1; j < length_ && rows < capacity_; ++j) {
    std::memmove(&columns_[j * rows], &columns_[j * capacity_], rows * sizeof(std::int64_t));
  }
  consume_({std::span(columns_).first(length_ * rows), rows, wide});
}

}  // namespace nefcheck
