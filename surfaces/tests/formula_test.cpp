#include <random>
#include <set>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/formula/region.hpp"
#include "surfaces/tests/expectations.hpp"

namespace nefcheck {

TEST(Chambers, KnownCounts) {
  const std::array<std::uint64_t, 8> counts{2, 5, 18, 76, 393, 2764, 33'645, 1'501'681};
  for (std::size_t n = 1; n <= 8; ++n) EXPECT_EQ(count_chambers(del_pezzo(n)), counts[n - 1]);
}

TEST(Chambers, GroupsAreWeylOrbits) {
  for (std::size_t n = 3; n <= 6; ++n) {
    const std::vector<Divisor> curves = del_pezzo(n).negative_curves();
    for (const ChamberOrbit& orbit : chamber_orbits(del_pezzo(n))) {
      Divisor sum(n + 1);  // Disjoint curves can be read back from their sum.
      for (const std::size_t curve : orbit.representative) sum = plus(sum, curves[curve]);
      EXPECT_EQ(weyl_orbits({sum}).size(), orbit.size);
    }
  }
}

TEST(Formula, RegionsPartitionTheMoriConeAndGiveH0) {
  std::mt19937_64 random(3);
  for (const char* name : {"P2", "F0", "F5", "dP2", "dP4", "toric:-2,-1,-1,1,0", "toric:-2,-1,-2,-1,-2,-1,-2,-1",
                           "toric:0,-5,-2,-1,-3,-1,3", "weak:5:e1-e2,e2-e3,e3-e4,e4-e5,l-e1-e2-e3",
                           "weak:5:e1-e2,e3-e4,l-e1-e2-e5,l-e3-e4-e5"}) {
    const Surface surface(name);
    std::vector<RegionFormula> regions;
    for_each_chamber(surface, [&](const Support& support) { regions.push_back(derive_region(surface, support)); });
    for (int trial = 0; trial < 400; ++trial) {
      Divisor divisor(surface.size());
      for (const Curve& curve : surface.data().mori()) {
        add_multiple(divisor, random() % 2 * (random() % 9), curve.coefficients);
      }
      divisor[random() % divisor.size()] -= random() % 3;
      int containing = 0;
      for (const RegionFormula& region : regions) {
        if (!region.contains(divisor)) continue;
        ++containing;
        ASSERT_EQ(region.at(divisor), h0(surface, divisor).value().rational())
            << name << ": " << format_divisor(surface, divisor);
      }
      ASSERT_EQ(containing, in_mori_cone(surface, divisor) ? 1 : 0) << name << ": " << format_divisor(surface, divisor);
    }
  }
}

}  // namespace nefcheck
