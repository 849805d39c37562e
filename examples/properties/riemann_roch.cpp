// The form and a batch as Eigen matrices. RapidCheck finds the planted bug, and shrinks the divisor.
#include <nefcheck/eigen.hpp>
#include <nefcheck/generators.hpp>

namespace {

using Row = Eigen::RowVectorX<std::int64_t>;

Row row_of(const nefcheck::Divisor& divisor) {
  return Row::NullaryExpr(std::ssize(divisor), [&](Eigen::Index i) { return divisor[i].word(); });
}

std::int64_t my_index(const nefcheck::Surface& surface, const Row& divisor) {
  const Row adjoint = divisor + row_of(surface.canonical());  // The bug: Riemann–Roch has D − K.
  return 1 + (divisor * nefcheck::form_matrix(surface)).dot(adjoint) / 2;
}

}  // namespace

int main() {
  const nefcheck::Surface surface("dP3");
  const auto divisors = nefcheck::generators::divisors(surface, {.max_coefficient = 1000});
  const bool passed = rc::check("my index is the alternating sum", [&] {
    const Row divisor = row_of(*divisors);
    const auto h = nefcheck::cohomology_matrix(surface, divisor);
    RC_ASSERT(my_index(surface, divisor) == h(0, 0) - h(0, 1) + h(0, 2));
  });
  return passed ? 0 : 1;
}
