// What a referee does with a folder of proofs.
#include "cli/tests/shell.hpp"

namespace nefcheck {

using Evidence = Shell;

TEST_F(Evidence, ChecksUntilAnyFileIsRemovedOrEdited) {
  expect_exit(0,
              "nefcheck prove --claims nef-after-shift nef-after-one-shift two-negative-curves --surfaces dP2 --out o");
  expect_exit(0, "nefcheck check o", "PASSED: 3 proofs");
  for (const auto& entry : std::filesystem::directory_iterator(path("o/proofs"))) {
    const std::string name = entry.path().filename();
    expect_exit(1, "rm -rf c; cp -r o c; rm c/proofs/" + name + "; nefcheck check c", name + ": it is missing");
    expect_exit(1, "rm -rf c; cp -r o c; echo >>c/proofs/" + name + "; nefcheck check c", name + ": it was edited");
  }
  expect_exit(1, "sed -i 's/nef(shift(D))/ample(shift(D))/' o/results.json; nefcheck check o", "says something else");
  expect_exit(3, "nefcheck verify --claims idempotence --surfaces dP2 --out v; nefcheck check v", "no proof");
}

TEST_F(Evidence, AQueryWithAModelFailsThoughItsDigestsAgree) {
  expect_exit(0, "nefcheck prove --claims nef-after-shift --surfaces toric --out o");
  expect_exit(1, R"(cd o; sum() { sha256sum $1 | cut -c-64; }; q=$(echo proofs/*.smt2); m=$(echo proofs/*.manifest)
old=$(sum $q); was=$(sum $m); echo '(set-logic ALL) (check-sat)' >$q
sed -i "s/$old/$(sum $q)/" $m; sed -i "s/$was/$(sum $m)/" results.json; nefcheck check .)",
              "cvc5 answered 'sat'");
}

TEST_F(Evidence, AllThatTheStatementNeedsIsCovered) {
  expect_exit(0,
              "nefcheck prove 'k1 >= 0 and k2 >= 0 => f(D)' --define 'f(A) = nef(A)' --claim 'K.K == 8' --convention "
              "macaulay2 --surfaces F3 --out o");
  expect_exit(0, "cat o/proofs/*.smt2", "; Where: f(A) = nef(A)\n; Convention: macaulay2");
  expect_exit(0, "nefcheck check o");
  for (const std::string edit : {"s/macaulay2/oscar/", "s/= nef(A)/= ample(A)/", "s/== 8/== 7/"}) {
    expect_exit(1, "rm -rf c; cp -r o c; sed -i '" + edit + "' c/results.json; nefcheck check c");
  }
  expect_exit(0, "nefcheck solve 'D.D == -1 and D.K == -1' --surfaces dP3 --show D.l --out s && nefcheck check s");
  expect_exit(1, "sed -i 's/0,0,0,1/7,7,7,7/' s/results.json; nefcheck check s", "says something else");
  expect_exit(1, "printf 'nefcheck-certificate 2 surface P2 variables 1 a-b' >c.txt; nefcheck-certificate c.txt",
              "no name");
}

TEST_F(Evidence, CombinationsAndSquaresAreCertified) {
  const std::string certify = " --out o >/dev/null && cp o/proofs/*.certificate c && nefcheck-certificate c";
  expect_exit(0, "nefcheck prove '(D.K)^2 >= K.K * D.D' --surfaces dP4" + certify, "valid: on dP4, for all integers: ");
  expect_exit(0, "nefcheck prove 'effective(D) => D.K <= 0' --surfaces reflexive:7" + certify, "in_mori_cone([k1, ");
  expect_exit(0, "nefcheck prove 'nef(D) => D.D >= 0' --surfaces F3" + certify,
              "nef([k1, k2]) => -3*k1*k1 + 2*k1*k2 >= 0");
  expect_exit(1, "sed s/F3/F2/ c >d; nefcheck-certificate d", "no hypothesis gives");
  expect_exit(0, "nefcheck prove 'ample(D) => nef(K + 2*D)' --surfaces fan:0,1/1,0/-1,-1/1,1/-1,0" + certify,
              "ample([k1, k2, k3, k4, k5]) => nef(");
  expect_exit(1, "sed '0,/^goal 1/s//goal 2/' c >d; nefcheck-certificate d", "is false");
  expect_exit(1, "sed 's/^identities .*/identities 0/' c >d; nefcheck-certificate d", "an identity is missing");
  expect_exit(1, "sed 's,/1.1/,/1\\,2/,' c >d; nefcheck-certificate d", "names no surface");
}

TEST_F(Evidence, TheCheckerBuildsAFansCurvesItself) {
  expect_exit(0,
              "nefcheck prove --claims two-negative-curves --surfaces toric:-1,-1,-1,-1,-1,-1 --out o; cp "
              "o/proofs/*.certificate c");
  EXPECT_THAT(expect_exit(0, "nefcheck-certificate c", "listed for toric:-1,-1,-1,-1,-1,-1"),
              Not(HasSubstr("trusted")));
  expect_exit(1, "sed 's/^0 0 0 0 0 1$/0 0 0 0 1 0/' c >d; nefcheck-certificate d", "the generators are not those");
}

}  // namespace nefcheck
