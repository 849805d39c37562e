#include <nefcheck/batch.hpp>

#include <iostream>

int main() {
  const nefcheck::Surface cubic("dP6");
  const nefcheck::Divisor anticanonical = nefcheck::parse_divisor(cubic, "-K");
  std::cout << cubic.negative_curves().size() << " lines, h0(-K) = " << nefcheck::cohomology(cubic, anticanonical).h0
            << '\n';

  // Two divisors of F2, (1, 2) and (1, 0), column by column.
  const std::vector<std::int64_t> columns{1, 1, 2, 0};
  nefcheck::BatchResult result;
  nefcheck::cohomology_batch(nefcheck::Surface("F2"), columns, result);
  std::cout << "on F2: " << result.h0[0] << " and " << result.h0[1] << '\n';
}
