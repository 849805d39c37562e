// RapidCheck finds the planted bug, and shrinks the fan and the divisor.
#include <nefcheck/cohomology.hpp>
#include <nefcheck/generators.hpp>

namespace {

nefcheck::Integer my_h0(const nefcheck::Surface& surface, const nefcheck::Divisor& effective) {
  return nefcheck::index(surface, nefcheck::shift(surface, effective));  // The bug: on a fan, one shift is not enough.
}

}  // namespace

int main() {
  const auto bundles = nefcheck::generators::line_bundles({"toric"}, {.stratum = nefcheck::Stratum::negative_curves});
  const bool passed = rc::check("my h0 is right", [&] {
    const auto [surface, divisor] = *bundles;
    RC_ASSERT(my_h0(surface, divisor) == nefcheck::cohomology(surface, divisor).h0);
  });
  return passed ? 0 : 1;
}
