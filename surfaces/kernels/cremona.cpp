// h⁰ by Cremona reduction: sort the multiplicities, drop fixed exceptional curves, and reflect until the class is nef
// or has a point of multiplicity above its degree. The Weyl group is finite, so the number of rounds is bounded.
//
// A class that meets every (−2)-curve non-negatively lies in a Weyl chamber whose reflections keep the surface a
// blow-up of the plane, so its h⁰ is that of the general surface. Removing fixed (−2)-curves gets there in a number of
// rounds linear in the digits, because those curves are negative definite.
#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/kernels/exact.hpp"
#include "surfaces/kernels/sorting_network.hpp"

namespace nefcheck {
namespace {

void put_larger_first(Integer& a, Integer& b) {
  if (a < b) std::swap(a, b);
}

/// Without a branch, which would be mispredicted half of the time.
void put_larger_first(CheckedWord& a, CheckedWord& b) {
  const std::int64_t x = a.value();
  const std::int64_t y = b.value();
  a = x < y ? y : x;
  b = x < y ? x : y;
}

template <class Number>
void remove_fixed_roots(const std::vector<Curve>& roots, std::span<Number> divisor) {
  for (bool moved = true; moved && divisor[0] >= 0;) {
    moved = false;
    for (const Curve& root : roots) {
      const auto degree = form_at<Number>(root.dual, divisor);
      if (degree >= 0) continue;
      const Number multiple = floor_div(degree, 2);
      for (const auto& [place, factor] : root.coefficients) divisor[place].add_product(multiple, Number(factor));
      moved = true;
    }
  }
}

}  // namespace

template <class Number>
Number h0_by_cremona(const SurfaceData& data, std::span<const Number> divisor) {
  static constexpr auto kNetwork = sorting_network<kMaxPoints>();
  std::array<Number, kMaxPoints + 1> k{};
  std::ranges::copy(divisor, k.begin());
  remove_fixed_roots<Number>(data.roots, k);
  Number degree = std::move(k[0]);
  std::array<Number, kMaxPoints> multiplicities;
  for (std::size_t i = 0; i < kMaxPoints; ++i) multiplicities[i] = std::max<Number>(-k[i + 1], 0);
  while (true) {
#pragma GCC unroll 19
    for (const auto& [i, j] : kNetwork.first) put_larger_first(multiplicities[i], multiplicities[j]);
    if (degree < multiplicities[0]) return 0;
    const Number excess = degree - multiplicities[0] - multiplicities[1] - multiplicities[2];
    if (excess >= 0) break;
    degree += excess;
    for (std::size_t i = 0; i < 3; ++i) multiplicities[i] = std::max<Number>(multiplicities[i] + excess, 0);
  }
  Number twice = (degree + 1) * (degree + 2);
  for (const Number& value : multiplicities) twice.add_product(value, -1 - value);
  return floor_div(twice, 2);
}

template Integer h0_by_cremona(const SurfaceData&, std::span<const Integer>);
template CheckedWord h0_by_cremona(const SurfaceData&, std::span<const CheckedWord>);

}  // namespace nefcheck
