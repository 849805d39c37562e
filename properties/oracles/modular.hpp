// Arithmetic modulo a prime below 2³², and FLINT's rank.
#pragma once

#include <cstdint>
#include <vector>

namespace nefcheck {

using Residues = std::vector<std::uint64_t>;

struct PrimeField {
  std::uint64_t p = 0;
  std::uint64_t generator = 0;  ///< Of the multiplicative group.

  /// The n-th prime below 2³¹ whose group has elements of every order that a root system's torsion can have.
  static PrimeField nth(int n);
  [[nodiscard]] std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const;
  [[nodiscard]] std::uint64_t inverse(std::uint64_t value) const { return power(value, p - 2); }
  [[nodiscard]] std::size_t rank(const std::vector<Residues>& rows) const;
};

}  // namespace nefcheck
