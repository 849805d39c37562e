#include "properties/engines/fit.hpp"
#include "properties/generators/divisors.hpp"
#include "properties/generators/surfaces.hpp"
#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/tests/expectations.hpp"

namespace nefcheck {

TEST(Oracles, ClassicalValues) {
  const auto h = [](const char* name, const Divisor& divisor) {
    return Oracle(Surface(name)).cohomology(divisor, Effort::careful).value();
  };
  EXPECT_EQ(h("F0", {3, -4}), (Cohomology{0, 12, 0}));
  EXPECT_EQ(h("toric:1,1,1", {-2, -2, -1}), (Cohomology{0, 0, 6}));
  EXPECT_EQ(h("dP2", {2, -2, -2}), (Cohomology{1, 1, 0}));
  EXPECT_EQ(h("dP8", {6, -3, -2, -2, -2, -2, -2, -2, -2}), (Cohomology{1, 0, 0}));
  EXPECT_EQ(h("weak:2:e1-e2", {1, 0, -1}), (Cohomology{2, 0, 0}));
  EXPECT_EQ(h("weak:2:e1-e2", {0, 1, -1}), (Cohomology{1, 1, 0}));
  EXPECT_EQ(h("points:1,0,0/0,1,0/1,1,0", {1, -1, -1, -1}), (Cohomology{1, 1, 0}));
  EXPECT_FALSE(Oracle(Surface("dP5")).h(0, {1000, 0, 0, 0, 0, 0}, Effort::thorough));
}

TEST(Oracles, EveryTypeOfWeakSurfaceAgreesOrIsSaidToBeOutOfReach) {
  Entropy entropy(1);
  std::vector<std::string> unreached;
  for (const Surface& surface : members_in_round(Target::Kind::weak, 6)) {
    Oracle oracle(surface);
    if (oracle.name().empty()) {
      unreached.push_back(surface.data().n.str() + ": " + singularity_type(surface.data().roots));
    }
    const DivisorSampler sampler(surface);
    for (int i = 0; i < 30; ++i) {
      const Divisor divisor = sampler.any(entropy, 12).divisor;
      if (const auto found = oracle.cohomology(divisor, Effort::careful)) {
        ASSERT_EQ(*found, cohomology(surface, divisor)) << surface.name();
      }
    }
  }
  // Their torsion is not cyclic, so no singular cubic has it.
  EXPECT_THAT(unreached, testing::UnorderedElementsAre("7: 6A1", "7: D4 + 3A1", "8: 6A1", "8: D4 + 3A1", "8: D6 + 2A1",
                                                       "8: 2D4", "8: 4A2", "8: A3 + 4A1", "8: 2A3 + 2A1"));
}

TEST(Families, EveryTypeOfWeakSurfaceIsListed) {
  std::vector<int> counts(9);
  for (const Surface& surface : members_in_round(Target::Kind::weak, 6)) ++counts[surface.size() - 1];
  EXPECT_THAT(counts, testing::ElementsAre(0, 0, 1, 5, 6, 15, 20, 45, 73));
}

TEST(Fit, TellsAWrongFormulaFromTheRightOne) {
  const Surface surface("F3");
  Oracle oracle(surface);
  RegionFormula region = derive_region(surface, {0});
  EXPECT_EQ(fit_region(surface, region, oracle).status, Status::passed);
  EXPECT_EQ(fit_region(surface, region, oracle).residue_classes, 3);
  region.h0.add(Polynomial::constant(1));
  EXPECT_EQ(fit_region(surface, region, oracle).status, Status::failed);
}

}  // namespace nefcheck
