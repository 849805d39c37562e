// Random choices from any stream of words. The standard distributions differ between libraries; these do not.
#pragma once

#include <cstdint>
#include <functional>
#include <iterator>
#include <random>
#include <utility>

namespace nefcheck {

class Entropy {
 public:
  explicit Entropy(std::function<std::uint64_t()> next) : next_(std::move(next)) {}
  explicit Entropy(std::uint64_t seed) : next_(std::mt19937_64(seed)) {}

  std::size_t below(std::size_t count) { return next_() % count; }
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(below(static_cast<std::size_t>(high - low) + 1));
  }
  bool one_in(std::size_t count) { return below(count) == 0; }
  /// Below `count`, and half the time much nearer to 0.
  std::size_t early(std::size_t count) { return below(one_in(2) ? count : 1 + (count >> below(12)) % count); }

  template <class Values>
  auto pick(const Values& values) {
    return std::data(values)[below(std::size(values))];
  }

 private:
  std::function<std::uint64_t()> next_;
};

}  // namespace nefcheck
