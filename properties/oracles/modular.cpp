#include "properties/oracles/modular.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

#include <algorithm>

namespace nefcheck {

bool is_prime(std::uint64_t number) { return n_is_prime(number) != 0; }

std::uint64_t residue(const Integer& value, std::uint64_t modulus) {
  return static_cast<std::uint64_t>(floor_mod(value, modulus).word());
}

std::size_t exact_rank(const std::vector<Divisor>& rows) {
  fmpz_mat_struct matrix;
  fmpz_mat_init(&matrix, std::ssize(rows), std::ssize(rows.at(0)));
  for (slong i = 0; i < std::ssize(rows); ++i) {
    for (slong j = 0; j < std::ssize(rows[i]); ++j)
      fmpz_set_mpz(fmpz_mat_entry(&matrix, i, j), rows[i][j].mpz().get_mpz_t());
  }
  const slong found = fmpz_mat_rank(&matrix);
  fmpz_mat_clear(&matrix);
  return static_cast<std::size_t>(found);
}

std::uint64_t PrimeField::power(std::uint64_t base, std::uint64_t exponent) const {
  return n_powmod2(base, static_cast<slong>(exponent), p);
}

std::uint64_t PrimeField::inverse(std::uint64_t value) const { return n_invmod(value, p); }

std::uint64_t PrimeField::square_root(std::uint64_t value) const { return n_sqrtmod(value, p); }

std::size_t PrimeField::rank(const std::vector<Residues>& rows) const {
  if (rows.empty() || rows[0].empty()) return 0;
  nmod_mat_struct matrix;
  nmod_mat_init(&matrix, std::ssize(rows), std::ssize(rows[0]), p);
  for (std::size_t i = 0; i < rows.size(); ++i) std::ranges::copy(rows[i], &nmod_mat_entry(&matrix, i, 0));
  const slong found = nmod_mat_rank(&matrix);
  nmod_mat_clear(&matrix);
  return static_cast<std::size_t>(found);
}

}  // namespace nefcheck
