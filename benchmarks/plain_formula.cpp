// The baseline: the paper's formula on dP8 in 64-bit words, written plainly and compiled like everything else.
#include "benchmarks/plain_formula.hpp"

#include <benchmark/benchmark.h>
#include <nefcheck/cohomology.hpp>

#include <algorithm>
#include <array>

namespace nefcheck {
namespace {

using Words = std::array<std::int64_t, 9>;
constexpr Words kCanonicalWords{-3, 1, 1, 1, 1, 1, 1, 1, 1};

std::vector<Words> as_words(const std::vector<Divisor>& divisors) {
  std::vector<Words> rows;
  for (const Divisor& divisor : divisors) std::ranges::transform(divisor, rows.emplace_back().begin(), &Integer::word);
  return rows;
}

std::int64_t word_product(const Words& a, const Words& b) {
  std::int64_t total = a[0] * b[0];
  for (std::size_t i = 1; i < a.size(); ++i) total -= a[i] * b[i];
  return total;
}

std::int64_t word_index(const Words& d) { return 1 + (word_product(d, d) - word_product(d, kCanonicalWords)) / 2; }

std::int64_t word_h0(const std::vector<Words>& curves, const Words& d) {
  Words shifted = d;
  for (const Words& curve : curves) {
    const std::int64_t degree = word_product(d, curve);
    for (std::size_t i = 0; i < d.size() && degree < 0; ++i) shifted[i] += degree * curve[i];
  }
  return std::ranges::all_of(curves, [&](const Words& curve) { return word_product(shifted, curve) >= 0; })
             ? word_index(shifted)
             : 0;
}

std::array<std::int64_t, 3> word_cohomology(const std::vector<Words>& curves, const Words& d) {
  Words dual{};
  std::ranges::transform(kCanonicalWords, d, dual.begin(), std::minus());
  const std::int64_t first = word_h0(curves, d);
  const std::int64_t last = word_h0(curves, dual);
  return {first, first + last - word_index(d), last};
}

}  // namespace

std::function<void()> plain_formula_run(const std::vector<Divisor>& divisors) {
  const Surface surface("dP8");
  const std::vector<Words> curves = as_words(surface.negative_curves());
  const std::vector<Words> rows = as_words(divisors);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto [first, middle, last] = word_cohomology(curves, rows[i]);
    if (cohomology(surface, divisors[i]) != Cohomology{first, middle, last}) {
      throw std::logic_error("the baseline disagrees with the core");
    }
  }
  return [curves, rows] {
    for (const Words& row : rows) benchmark::DoNotOptimize(word_cohomology(curves, row));
  };
}

}  // namespace nefcheck
