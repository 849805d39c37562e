#include "surfaces/flint.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

namespace nefcheck {
namespace {

class FlintMatrix {
 public:
  FlintMatrix(std::size_t rows, std::size_t columns, const MatrixEntry& entry) {
    fmpz_mat_init(&matrix, static_cast<slong>(rows), static_cast<slong>(columns));
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = 0; j < columns; ++j) fmpz_set_mpz(place(i, j), entry(i, j).mpz().get_mpz_t());
    }
  }
  explicit FlintMatrix(const IntegerRows& square)
      : FlintMatrix(square.size(), square.size(), [&](std::size_t i, std::size_t j) { return square[i][j]; }) {}
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { fmpz_mat_clear(&matrix); }

  [[nodiscard]] Integer at(std::size_t i, std::size_t j) {
    mpz_class value;
    fmpz_get_mpz(value.get_mpz_t(), place(i, j));
    return Integer(value);
  }

  fmpz_mat_struct matrix{};

 private:
  fmpz* place(std::size_t i, std::size_t j) {
    return fmpz_mat_entry(&matrix, static_cast<slong>(i), static_cast<slong>(j));
  }
};

}  // namespace

IntegerRows reduced_basis(const IntegerRows& gram) {
  const std::size_t size = gram.size();
  FlintMatrix form(gram);
  FlintMatrix change(size, size, [](std::size_t i, std::size_t j) { return Integer(i == j ? 1 : 0); });
  fmpz_lll_struct settings{};
  fmpz_lll_context_init(&settings, 0.99, 0.51, GRAM, EXACT);
  if (size > 1) fmpz_lll(&form.matrix, &change.matrix, &settings);
  IntegerRows rows(size);
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) rows[i].push_back(change.at(i, j));
  }
  return rows;
}

Divisor invariant_factors(const IntegerRows& matrix) {
  FlintMatrix given(matrix);
  FlintMatrix diagonal(matrix);
  fmpz_mat_snf(&diagonal.matrix, &given.matrix);
  Divisor factors;
  for (std::size_t i = 0; i < matrix.size(); ++i) factors.push_back(diagonal.at(i, i));
  return factors;
}

std::size_t rank_modulo(std::uint64_t prime, std::size_t rows, std::size_t columns, const MatrixEntry& entry) {
  if (rows == 0 || columns == 0) return 0;
  nmod_mat_struct matrix;
  nmod_mat_init(&matrix, static_cast<slong>(rows), static_cast<slong>(columns), prime);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j)
      nmod_mat_entry(&matrix, i, j) = static_cast<std::uint64_t>(entry(i, j).word());
  }
  const slong rank = nmod_mat_rank(&matrix);
  nmod_mat_clear(&matrix);
  return static_cast<std::size_t>(rank);
}

std::size_t rational_rank(std::size_t rows, std::size_t columns, const MatrixEntry& entry) {
  if (rows == 0 || columns == 0) return 0;
  FlintMatrix matrix(rows, columns, entry);
  return static_cast<std::size_t>(fmpz_mat_rank(&matrix.matrix));
}

}  // namespace nefcheck
