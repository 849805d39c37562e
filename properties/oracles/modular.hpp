// Arithmetic modulo a prime below 2³¹, and FLINT's rank.
#pragma once

#include <cstdint>
#include <nefcheck/surface.hpp>
#include <vector>

namespace nefcheck {

using Residues = std::vector<std::uint64_t>;

bool is_prime(std::uint64_t number);
std::uint64_t residue(const Integer& value, std::uint64_t modulus);
/// Over the rationals.
std::size_t exact_rank(const std::vector<Divisor>& rows);

struct PrimeField {
  std::uint64_t p = 0;

  [[nodiscard]] std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const;
  [[nodiscard]] std::uint64_t inverse(std::uint64_t value) const;
  /// 0 if there is none.
  [[nodiscard]] std::uint64_t square_root(std::uint64_t value) const;
  [[nodiscard]] std::size_t rank(const std::vector<Residues>& rows) const;
};

}  // namespace nefcheck
