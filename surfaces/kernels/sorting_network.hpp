#pragma once

#include <array>
#include <cstddef>
#include <utility>

namespace nefcheck {

/// The pairs of places that Batcher's odd-even merge sort compares, and their number. For up to eight values.
template <std::size_t N>
constexpr auto sorting_network() {
  std::array<std::array<std::size_t, 2>, 19> pairs{};
  std::size_t count = 0;
  for (std::size_t p = 1; p < N; p *= 2) {
    for (std::size_t k = p; k >= 1; k /= 2) {
      for (std::size_t j = k % p; j + k < N; j += 2 * k) {
        for (std::size_t i = j; i < j + k && i + k < N; ++i) {
          if (i / (2 * p) == (i + k) / (2 * p)) pairs[count++] = {i, i + k};
        }
      }
    }
  }
  return std::pair(pairs, count);
}

}  // namespace nefcheck
