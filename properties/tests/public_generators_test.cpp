#include <nefcheck/eigen.hpp>
#include <nefcheck/generators.hpp>

#include <set>

#include "properties/generators/strata.hpp"
#include "surfaces/tests/expectations.hpp"

namespace nefcheck {

TEST(PublicGenerators, DrawAndShrinkWithinTheStratumAndTheCap) {
  const auto is_hole = [](const LineBundle& x) {
    return in_mori_cone(x.surface, x.divisor) && h0(x.surface, x.divisor) == 0;
  };
  const auto is_on_wall = [](const LineBundle& x) {
    return is_nef(x.surface, x.divisor) && !is_ample(x.surface, x.divisor);
  };
  const auto has_h2 = [](const LineBundle& x) { return cohomology(x.surface, x.divisor).h2 > 0; };
  const std::map<Stratum, std::function<bool(const LineBundle&)>> tests{
      {Stratum::hole, is_hole}, {Stratum::wall, is_on_wall}, {Stratum::serre_dual, has_h2}};
  for (const auto& [stratum, is_in] : tests) {
    const rc::Gen<LineBundle> bundles = generators::line_bundles({"toric", "dP3"}, {stratum, 50});
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      const rc::Shrinkable<LineBundle> drawn = bundles(rc::Random(seed));
      EXPECT_TRUE(is_in(drawn.value()) && height(drawn.value().divisor) <= 50) << drawn.value();
      rc::seq::forEach(drawn.shrinks(), [&, test = is_in](const auto& smaller) { EXPECT_TRUE(test(smaller.value())); });
    }
  }
  EXPECT_THROW(generators::divisors(Surface("dP4"), {Stratum::hole})(rc::Random(1)).value(), rc::GenerationFailure);
}

TEST(PublicGenerators, SurfacesCoverTheirNamesAndShrinkToTheFirst) {
  std::set<std::string> seen;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const rc::Shrinkable<Surface> drawn = generators::surfaces({"dP2..dP4"})(rc::Random(seed));
    seen.insert(drawn.value().name());
    EXPECT_EQ(rc::shrinkable::findLocalMin(drawn, [](const Surface&) { return true; }).first.name(), "dP2");
  }
  EXPECT_EQ(seen.size(), 3);
}

TEST(EigenHeader, GivesTheFormAndBatchesExactly) {
  const Surface surface("F2");
  EXPECT_EQ(form_matrix(surface), (Eigen::Matrix2<std::int64_t>{{-2, 1}, {1, 0}}));
  const Eigen::Matrix<int, 2, 2, Eigen::RowMajor> rows{{1, 2}, {3, 1}};
  EXPECT_EQ(cohomology_matrix(surface, rows), (Eigen::Matrix<std::int64_t, 2, 3>{{4, 0, 0}, {2, 6, 0}}));
  const Eigen::RowVector2<std::uint64_t> large{0, UINT64_MAX};
  EXPECT_EQ(cohomology_matrix<Integer>(surface, large)(0, 0), power(2, 64));
  EXPECT_THROW(cohomology_matrix(surface, large), std::overflow_error);
  EXPECT_THAT(refusal([&] { cohomology_matrix(Surface("dP2"), rows); }), HasSubstr("3 columns"));
}

}  // namespace nefcheck
