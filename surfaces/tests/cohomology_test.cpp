#include <random>

#include "surfaces/explain.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/kernels/exact.hpp"
#include "surfaces/kernels/lanes.hpp"
#include "surfaces/tests/expectations.hpp"
#include "surfaces/zariski.hpp"

namespace nefcheck {

TEST(Cohomology, ClassicalValues) {
  const auto h = [](const char* name, const char* divisor) {
    return cohomology(Surface(name), parse_divisor(Surface(name), divisor));
  };
  EXPECT_EQ(h("P2", "4"), (Cohomology{15, 0, 0}));
  EXPECT_EQ(h("P2", "-5"), (Cohomology{0, 0, 6}));
  EXPECT_EQ(h("P1xP1", "16,-13"), (Cohomology{0, 204, 0}));
  EXPECT_EQ(h("F2", "3,1"), (Cohomology{2, 6, 0}));
  EXPECT_EQ(h("dP6", "-K"), (Cohomology{4, 0, 0}));
  EXPECT_EQ(h("dP8", "-3K"), (Cohomology{7, 0, 0}));
  EXPECT_EQ(h("dP5", "4,-2,-2,-2,-2,-2"), (Cohomology{1, 1, 0}));
  EXPECT_EQ(h("dP3", "l-e1-e2-e3"), (Cohomology{0, 0, 0}));
  EXPECT_EQ(h("weak:3:l-e1-e2-e3", "l-e1-e2-e3"), (Cohomology{1, 1, 0}));
}

TEST(Cohomology, TheMoriConeHasHoles) {
  const Surface surface("toric:-2,-1,-2,-1,-2,-1,-2,-1");
  const Divisor hole{0, -1, 0, 0, 1, 1, 1, 0};
  EXPECT_TRUE(in_mori_cone(surface, hole));
  EXPECT_FALSE(is_effective(surface, hole));
  EXPECT_FALSE(stable(surface, hole));
  EXPECT_EQ(h0(surface, times(2, hole)), 1);
  EXPECT_THAT(explain(surface, hole).theorem, HasSubstr("hole"));
}

// Plain iteration would need 10³⁰⁰ steps for each of the first two.
TEST(Cohomology, HugeCoefficients) {
  const Integer n = power(10, 300);
  const Surface hexagon("toric:-1,-1,-1,-1,-1,-1");
  EXPECT_EQ(cohomology_by_shift(hexagon, {n, n, -1, 0, 0, 0}), cohomology(hexagon, {n, n, -1, 0, 0, 0}));
  const Surface weak("weak:3:e1-e2");
  EXPECT_EQ(cohomology_by_shift(weak, {n, -n - 1, 0, 0}), cohomology(weak, {n, -n - 1, 0, 0}));
  EXPECT_EQ(h0(Surface("P2"), {n}), floor_div((n + 1) * (n + 2), 2));
  EXPECT_EQ(h0(Surface("F" + n.str()), {1, n}), n + 2);
}

TEST(Cohomology, MachineWordsAgreeWithThePaperOrGiveWay) {
  std::mt19937_64 random(3);
  int overflows = 0;
  for (const char* name : {"P2", "F9", "F100000000", "dP8", "weak:8:E8", "toric:0,-5,-2,-1,-3,-1,3", "wp:2,3,5"}) {
    const Surface surface(name);
    for (int trial = 0; trial < 300; ++trial) {
      const std::int64_t bound = std::int64_t{1} << (1 + trial % 27);
      Divisor divisor(surface.size());
      for (Integer& k : divisor) k = static_cast<std::int64_t>(random() % (2 * bound + 1)) - bound;
      const std::optional<Cohomology> found = cohomology_in_words(surface.data(), divisor);
      overflows += found ? 0 : 1;
      ASSERT_TRUE(found || bound > 1000) << name;
      ASSERT_EQ(found.value_or(cohomology(surface, divisor)), cohomology_by_shift(surface, divisor)) << name;
    }
  }
  EXPECT_GT(overflows, 0);
}

TEST(Cohomology, TwoThousandRays) {
  std::mt19937_64 random(1);
  Cycle cycle{0, 0, 0, 0};
  while (cycle.size() < 2000) cycle = blow_up(cycle, random() % cycle.size());
  const Surface surface = toric_from_cycle(cycle);
  Divisor divisor(2000);
  for (Integer& k : divisor) k = random() % 1000;
  EXPECT_GT(cohomology(surface, divisor).h0, 0);
  EXPECT_EQ(cohomology(surface, divisor), cohomology_by_shift(surface, divisor));
  EXPECT_THAT(refusal([&] { return surface.nef_generators().size(); }), HasSubstr("too many"));
}

TEST(Shift, OneStepIsNotEnoughOnAToricSurface) {
  const Surface surface("toric:-2,-1,-1,1,0");
  EXPECT_EQ(shift(surface, {1, 1, 0, 0, 0}), (Divisor{0, 1, 0, 0, 0}));
  EXPECT_EQ(count_shifts(surface, {1, 1, 0, 0, 0}, 10), 2);
  EXPECT_EQ(shift(Surface("F3"), {2, 2}), (Divisor{0, 2}));
  EXPECT_THAT(refusal([&] { shift(surface, {1}); }), HasSubstr("5 coefficients"));
}

TEST(Zariski, ExactRationals) {
  const auto decomposition = zariski_decomposition(Surface("F3"), {2, 2}).value();
  EXPECT_EQ(decomposition.positive, (std::vector<Rational>{Rational(2, 3), 2}));
  EXPECT_EQ(decomposition.negative.at(0).second, Rational(4, 3));
  EXPECT_EQ(decomposition.volume, Rational(4, 3));
  EXPECT_FALSE(zariski_decomposition(Surface("F3"), {-1, 5}));
  EXPECT_FALSE(is_big(Surface("F3"), {0, 5}));
}

TEST(Zariski, ContractionAgreesWithElimination) {
  std::mt19937_64 random(4);
  int with_negative_part = 0;
  for (const char* name : {"F0", "F5", "toric:1,1,1", "reflexive:16", "toric:0,-5,-2,-1,-3,-1,3", "wp:2,3,5",
                           "fan:1,-1/-1,3/0,1/-3,-4/2,3"}) {
    const Surface surface(name);
    CurveFinder curves(surface.data());
    for (int trial = 0; trial < 200; ++trial) {
      Divisor divisor(surface.size());
      for (Integer& k : divisor) k = static_cast<int>(random() % 9) - 3;
      const auto found = decompose_by_contraction(surface.data(), divisor);
      const auto expected = decompose_by_elimination(curves, divisor);
      ASSERT_EQ(found.has_value(), expected.has_value()) << name;
      if (!found) continue;
      ASSERT_EQ(std::tie(found->positive, found->negative, found->volume),
                std::tie(expected->positive, expected->negative, expected->volume))
          << name;
      with_negative_part += found->negative.empty() ? 0 : 1;
    }
  }
  EXPECT_GT(with_negative_part, 200);
}

TEST(Batch, EveryInstructionSetAgreesWithThePaperAtTheEdgesOfTheLanes) {
  std::mt19937_64 random(2);
  for (const char* name : {"P2", "F0", "F7", "F100000", "dP2", "dP5", "dP8", "reflexive:16",
                           "weak:8:e1-e2,e2-e3,l-e1-e2-e3", "toric:0,-5,-2,-1,-3,-1,3"}) {
    const Surface surface(name);
    const std::int64_t limit = fastest_plan(surface).limit;
    const std::array<std::int64_t, 12> edges{limit, -limit, limit,     -limit,          limit / 3, -limit / 3,
                                             0,     1,      limit + 1, (1LL << 32) + 1, INT64_MAX, INT64_MIN};
    constexpr std::size_t kRows = 600;
    std::vector<Divisor> rows(kRows);
    std::vector<std::int64_t> columns;
    for (std::size_t at = 0; at < kRows * surface.size(); ++at) {
      columns.push_back(at % 3 == 0 ? static_cast<std::int64_t>(random() % 21) - 10
                                    : edges[random() % (at % 3 == 1 ? 8 : 12)]);
      rows[at % kRows].emplace_back(columns.back());
    }
    std::vector<Cohomology> expected;
    expected.reserve(kRows);
    for (const Divisor& row : rows) expected.push_back(cohomology_by_shift(surface, row));
    for (const InstructionSet& instructions : instruction_sets()) {
      LanePlan plan = fastest_plan(surface);
      plan.instructions = instructions;
      BatchResult result;
      run_batch(surface, plan, columns, result, 2);
      for (std::size_t i = 0; i < kRows; ++i) {
        ASSERT_EQ(result.at(i), expected[i]) << name << " on " << instructions.name << ", row " << i;
      }
    }
  }
}

}  // namespace nefcheck
