#include "properties/sweep/box.hpp"

#include <algorithm>

namespace nefcheck {

Divisor Rows::divisor(std::size_t row) const {
  Divisor result;
  result.reserve(columns.size() / size());
  for (std::size_t at = row; at < columns.size(); at += size()) result.emplace_back(columns[at]);
  return result;
}

Box::Box(std::size_t length, const Integer& bound, bool sorted) : length_(length), sorted_(sorted && length > 2) {
  if (bound > 0 && (length > 62 || bound > power(2, 61) || power(2 * bound + 1, length) > power(2, 62))) {
    throw InputError("the box has more than 2^62 divisors; choose a smaller --bound");
  }
  bound_ = bound.word();
  orbits_ = static_cast<std::uint64_t>(2 * bound_ + 1) * completions(0, 0);
}

std::uint64_t Box::completions(std::size_t i, std::int64_t value) const {
  const std::size_t places = length_ - 1 - i;
  const auto values = static_cast<std::uint64_t>(sorted_ && i > 0 ? bound_ - value + 1 : 2 * bound_ + 1);
  std::uint64_t count = 1;
  for (std::size_t j = 0; j < places; ++j) count = sorted_ ? count * (values + j) / (j + 1) : count * values;
  return count;
}

std::vector<std::int64_t> Box::unrank(std::uint64_t number) const {
  std::vector<std::int64_t> k(length_, -bound_);
  for (std::size_t i = 0; i < length_; ++i) {
    if (!sorted_ || i == 0) {
      k[i] += static_cast<std::int64_t>(number / completions(i, 0));
      number %= completions(i, 0);
      continue;
    }
    for (k[i] = i > 1 ? k[i - 1] : -bound_; number >= completions(i, k[i]); ++k[i]) number -= completions(i, k[i]);
  }
  return k;
}

void Box::fill(std::uint64_t first, std::size_t count, Rows& rows) const {
  rows.columns.resize(count * length_);
  rows.weights.resize(count);
  std::vector<std::int64_t> k = unrank(first);
  const std::size_t last = length_ - 1;
  // For each prefix of the sorted part: its number of arrangements, and the length of its last run of equal values.
  std::vector<std::uint32_t> arrangements(length_, 1);
  std::vector<std::uint32_t> run(length_, 1);
  std::vector<std::size_t> written(length_);
  const auto write_up_to = [&](std::size_t j, std::size_t row) {
    std::fill(rows.columns.data() + j * count + std::exchange(written[j], row), rows.columns.data() + j * count + row,
              k[j]);
  };
  for (std::size_t row = 0, changed = 0;;) {
    for (std::size_t i = std::max<std::size_t>(changed, 2); sorted_ && i <= last; ++i) {
      run[i] = k[i] == k[i - 1] ? run[i - 1] + 1 : 1;
      arrangements[i] = arrangements[i - 1] * static_cast<std::uint32_t>(i) / run[i];
    }
    const auto distinct = static_cast<std::int64_t>(sorted_ ? arrangements[last - 1] * last : 1);
    for (std::int64_t weight = arrangements[last]; k[last] <= bound_ && row < count; weight = distinct) {
      rows.columns[last * count + row] = k[last]++;
      rows.weights[row++] = weight;
    }
    if (row == count) break;
    for (changed = last - 1; k[changed] == bound_;) --changed;
    for (std::size_t j = changed; j < last; ++j) write_up_to(j, row);
    ++k[changed];
    std::fill(k.begin() + static_cast<std::ptrdiff_t>(changed) + 1, k.end(),
              sorted_ && changed > 0 ? k[changed] : -bound_);
  }
  for (std::size_t j = 0; j < last; ++j) write_up_to(j, count);
}

}  // namespace nefcheck
