// Drives Macaulay2's package NormalToricVarieties, by Gregory G. Smith.
#include "properties/implementations/programs.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

// Each line is {rays, coefficients}. A variety is kept, because its first cohomology group costs the most.
constexpr const char* kMacaulay2Loop = R"m2(
needsPackage "NormalToricVarieties";
nefcheckSurface = memoize(u -> normalToricVariety(u, apply(#u, i -> sort {i, (i + 1) % #u})));
nefcheckInput = openIn "/dev/stdin";
while true do (
  nefcheckLine := "";
  while not match("\n", nefcheckLine) do (
    if atEndOfFile nefcheckInput then exit 0;
    nefcheckLine = nefcheckLine | read nefcheckInput);
  nefcheckRequest := value nefcheckLine;
  nefcheckX := nefcheckSurface nefcheckRequest#0;
  nefcheckSheaf := OO toricDivisor(nefcheckRequest#1, nefcheckX);
  stdio << demark(" ", apply(3, q -> toString rank HH^q(nefcheckX, nefcheckSheaf))) << endl << flush;
))m2";

std::optional<std::string> macaulay2_request(const Surface& surface, const Divisor& divisor) {
  const auto& fan = surface.data().fan;
  if (!fan) return std::nullopt;
  std::vector<std::string> rays;
  for (const Ray& ray : fan->rays) rays.push_back("{" + join({ray.x, ray.y}) + "}");
  return "{{" + join(rays, ",") + "},{" + join(ray_coefficients(*fan, divisor)) + "}}";
}

}  // namespace

Responder start_macaulay2(const Patience& patience) {
  return line_responder("macaulay2",
                        {"M2", "--silent", "--stop", "--no-readline", "--no-prompts", "-q", "-e", kMacaulay2Loop},
                        macaulay2_request, patience);
}

}  // namespace nefcheck
