#include "surfaces/notation/notation.hpp"

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/tests/expectations.hpp"

namespace nefcheck {

TEST(Notation, EverySpellingGivesOneClass) {
  for (const char* text :
       {"4H - E_1 - 2E_2", "4h-E1-2 E2", R"(4\ell - e_{1} - 2e_{2})", "4ℓ − e₁ − 2e₂",
        R"($4 \cdot H - E_{1} - 2\,E_{2}$)", "4𝑙 − 𝑒₁ − 2𝑒₂", "O(4,-1,-2)", R"(\mathcal{O}(4H-E_1-2E_2))",
        R"(\mathcal{O}_X\left(4,-1,-2\right))", R"(\mathcal O_{X}(4;-1,-2))", R"(\mathcal{O}_{\mathbb{P}^2}(4,-1,-2))",
        "OO_X(4,-1,-2)", "H - E_2 - K_X"}) {
    EXPECT_EQ(parse_divisor(Surface("dP2"), text), (Divisor{4, -1, -2})) << text;
  }
  EXPECT_EQ(parse_divisor(Surface("F3"), "S+4F"), (Divisor{1, 4}));
  EXPECT_EQ(parse_divisor(Surface("F3"), "C_0 + 4f"), (Divisor{1, 4}));
  EXPECT_EQ(parse_divisor(Surface("P2"), "1e+05"), Divisor{100'000});
  for (const char* rounded : {"1.23457e+06", "1.2346e+12", "1E+11", "1.00e+05", "1e+15"}) {
    EXPECT_THAT(refusal([&] { parse_integer(rounded); }), HasSubstr("rounding")) << rounded;
  }
}

TEST(Notation, Conventions) {
  const auto read = [](Convention convention, const char* name, const char* text) {
    const Notation notation(Surface(surface_name_in(convention, name)), convention);
    const Divisor divisor = notation.parse(text);
    EXPECT_EQ(notation.native(notation.shown(divisor)), divisor);
    return join(divisor);
  };
  EXPECT_EQ(read(Convention::macaulay2, "F3", "2,1"), "1,5");
  EXPECT_EQ(read(Convention::macaulay2, "F3", "{1,0,1,1}"), "1,5");
  EXPECT_EQ(read(Convention::macaulay2, "F3", "2*X_0 + X_3"), "1,5");
  EXPECT_EQ(read(Convention::macaulay2, "toric:1,1,1", "X_0 + 2*D_1"), "1,2,0");
  EXPECT_EQ(read(Convention::oscar, "F3", "2,1"), "1,2");
  EXPECT_EQ(read(Convention::oscar, "dP3", "2,3,1,4"), "2,-3,-1,-4");
  EXPECT_EQ(read(Convention::oscar, "dP4", "2,3,1,4,0"), "2,3,1,4,0");
  EXPECT_EQ(read(Convention::sage, "dP7", "2*V(x) - V(z)"), "2,0,0,0,-1");
  for (const char* text : {"(5;3,2,2,1)", "L(5; 3, 2^2, 1)", "L_5(3,2²,1)", R"(\mathcal{L}_2(5; 3, 2^{\times 2}, 1))",
                           "5H-3E1-2E2-2E3-E4"}) {
    EXPECT_EQ(read(Convention::multiplicities, "dP4", text), "5,-3,-2,-2,-1") << text;
  }
}

TEST(Notation, WhatFitsAnotherConventionGetsAHint) {
  const auto hint = [](const char* name, const char* text) {
    return refusal([&] { parse_divisor(Surface(name), text); });
  };
  EXPECT_THAT(hint("dP7", "2,-1,3,0,-4"), HasSubstr("--convention sage"));
  EXPECT_THAT(hint("dP6", "3,-1,-1,-1"), HasSubstr("degree 6 is dP3"));
  EXPECT_THAT(hint("F2", "1,0,0,0"), HasSubstr("--convention macaulay2"));
  EXPECT_THAT(hint("dP3", "(3;2^3)"), HasSubstr("--convention multiplicities"));
  EXPECT_THAT(Notation(Surface("dP2")).doubt_about("(3;2,1)").value(), HasSubstr("read as 3l + 2e1 + e2"));
  EXPECT_FALSE(Notation(Surface("dP2")).doubt_about("(3;-2,-1)"));
  EXPECT_THAT(refusal([] { surface_name_in(Convention::sage, "dP5"); }), HasSubstr("only dP6"));
}

TEST(Notation, RaysAndPointsAsOtherSystemsPrintThem) {
  for (const std::string text :
       {"[1 0; 0 1; -1 2; 0 -1]", "1 0\n0 1\n-1 2\n0 -1\n", "# F2\n1,0\r\n0,1\r\n-1,2\r\n0,-1",
        "4 2\n1 0\n0 1\n-1 2\n0 -1", "2 4  M:9 3 N:5 3\n1 0 -1 0\n0 1 2 -1", "[1 0 -1 0; 0 1 2 -1]",
        "[ 1  0 -1  0]\n[ 0  1  2 -1]", "| 1 0 -1 0 |\n| 0 1 2 -1 |",
        "N( 1,  0), N( 0,  1),\nN(-1,  2), N( 0, -1)\nin 2-d lattice N",
        "4×2 Matrix{Int64}:\n  1   0\n  0   1\n -1   2\n  0  -1",
        "normalToricVariety({{1,0},{0,1},{-1,2},{0,-1}}, {{0,1},{1,2},{2,3},{0,3}})",
        "Fan(cones=[(0,1),(1,2),(2,3),(3,0)], rays=[(1,0),(0,1),(-1,2),(0,-1)])",
        "[1 0; 0 1; -1 2; 0 -1], [[1,2],[2,3],[3,4],[4,1]]", "o2 = {{1, 0}, {0, 1}, {-1, 2}, {0, -1}}\n\no2 : List"}) {
    EXPECT_EQ(Surface("fan:" + text).name(), "fan:1,0/0,1/-1,2/0,-1") << text;
  }
  for (const std::string text :
       {"[1:0:0],[1:2:2]", "(1:0:0) (1/2:1:1)", "1 0 0\n1/2 1 1", "[1 0 0; 1 2 2]", "1:0:0/1:2:2"}) {
    EXPECT_EQ(Surface("points:" + text).name(), "points:1,0,0/1,2,2") << text;
  }
  const auto why = [](const char* name) { return refusal([&] { static_cast<void>(Surface(name)); }); };
  EXPECT_THAT(why("fan:{{1,0},{0,1},{-1,-1}}, {{0,1},{1,2}}"), HasSubstr("lacks the cone 0,2"));
  EXPECT_THAT(why("fan:{{1,0},{0,1},{-1,0},{0,-1}}, {{0,2},{1,3}}"), HasSubstr("neighbouring"));
  EXPECT_EQ(Surface("fan:3 2\n1 0\n0 1\n-1 -1").name(), "fan:1,0/0,1/-1,-1");
  EXPECT_THAT(why("fan:3 2\n1 0\n0 1\n-1 -2"), HasSubstr("PALP"));
  EXPECT_THAT(why("fan:7 2\n1 0\n4 1\n3 1\n2 1\n1 1\n0 1\n-1 -1"), HasSubstr("PALP"));
  EXPECT_THAT(why("points:(0,0),(1,0),(0,1)"), HasSubstr("affine"));
}

TEST(Notation, WeakSurfacesByType) {
  for (const std::string type : {"A3+2A1", "a1 + a1 + a3", "A_1^2 + A_3"}) {
    EXPECT_EQ(singularity_type(Surface("weak:6:" + type).data().roots), "A3 + 2A1");
  }
  EXPECT_EQ(Surface("weak:8:E8").negative_curves().size(), 9);
  const auto why = [](const char* name) { return refusal([&] { static_cast<void>(Surface(name)); }); };
  EXPECT_THAT(why("weak:5:2A1"), testing::AllOf(HasSubstr("(8 (-1)-curves)"), HasSubstr("(9 (-1)-curves)")));
  EXPECT_THAT(why("weak:7:7A1"), HasSubstr("no weak del Pezzo surface has the type"));
  EXPECT_THAT(why("weak:6:B2"), HasSubstr("is no type"));
}

}  // namespace nefcheck
