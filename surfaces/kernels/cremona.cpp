// h⁰ by Cremona reduction: sort the multiplicities, drop fixed exceptional curves, and reflect until the class is nef
// or has a point of multiplicity above its degree. The Weyl group is finite, so the number of rounds is bounded.
//
// A class that meets every (−2)-curve non-negatively lies in a Weyl chamber whose reflections keep the surface a
// blow-up of the plane, so its h⁰ is that of the general surface. Removing fixed (−2)-curves gets there in a number of
// rounds linear in the digits, because those curves are negative definite.
#include <algorithm>
#include <functional>

#include "surfaces/kernels/exact.hpp"

namespace nefcheck {

Integer h0_by_cremona(const std::vector<Curve>& roots, Divisor divisor) {
  for (bool moved = true; moved && divisor[0] >= 0;) {
    moved = false;
    for (const Curve& root : roots) {
      const Integer degree = root.meet(divisor);
      if (degree >= 0) continue;
      add_multiple(divisor, floor_div(degree, 2), root.coefficients);
      moved = true;
    }
  }
  Integer degree = std::move(divisor[0]);
  Divisor& multiplicities = divisor;
  multiplicities[0] = 0;
  multiplicities.resize(std::max<std::size_t>(multiplicities.size(), 3));
  for (Integer& value : multiplicities) value = value < 0 ? -value : 0;
  while (true) {
    std::ranges::sort(multiplicities, std::greater());
    if (degree < multiplicities[0]) return 0;
    const Integer excess = degree - multiplicities[0] - multiplicities[1] - multiplicities[2];
    if (excess >= 0) break;
    degree += excess;
    for (std::size_t i = 0; i < 3; ++i) {
      multiplicities[i] += excess;
      if (multiplicities[i] < 0) multiplicities[i] = 0;
    }
  }
  Integer twice = (degree + 1) * (degree + 2);
  for (const Integer& value : multiplicities) twice.add_product(value, -1 - value);
  return floor_div(twice, 2);
}

}  // namespace nefcheck
