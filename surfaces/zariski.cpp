// Zariski's algorithm: enlarge the support of N by the curves that meet P negatively, until P is nef. The support
// stops being negative definite exactly outside the Mori cone. At most one sparse elimination per unit of rank.
#include "surfaces/zariski.hpp"

#include <algorithm>
#include <map>

#include "surfaces/components.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

/// The coefficients of the N on this support with N·C = D·C, if the support is negative definite.
std::optional<std::vector<Rational>> negative_part(const CurveFinder& curves, const std::vector<std::size_t>& support,
                                                   const Divisor& divisor) {
  if (support.size() >= curves.data().picard_rank) return std::nullopt;
  std::vector<SparseRow> rows = sparse_gram(curves, support);
  Echelon echelon;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Integer degree = curves[support[i]].meet(divisor);
    if (degree != 0) rows[i].emplace(support.size(), degree.mpz());
    // Sylvester's criterion: every pivot is on the diagonal, and negative.
    const SparseRow* reduced = echelon.add(std::move(rows[i]));
    if (reduced == nullptr || reduced->begin()->first != i || reduced->begin()->second >= 0) return std::nullopt;
  }
  std::vector<Rational> values(support.size() + 1);
  values.back() = -1;
  echelon.back_substitute(values);
  values.pop_back();
  return values;
}

/// P, as integers over one denominator.
struct ScaledDivisor {
  Divisor numerators;
  Integer denominator = 1;
};

ScaledDivisor positive_part(const CurveFinder& curves, const Divisor& divisor, const std::vector<std::size_t>& support,
                            const std::vector<Rational>& multiples) {
  mpz_class common = 1;
  for (const Rational& multiple : multiples) common = lcm(common, multiple.get_den());
  ScaledDivisor positive{times(Integer(common), divisor), Integer(common)};
  for (std::size_t i = 0; i < support.size(); ++i) {
    add_multiple(positive.numerators, -ceiling(multiples[i] * common), curves[support[i]].coefficients);
  }
  return positive;
}

}  // namespace

std::optional<ZariskiDecomposition> decompose(CurveFinder& curves, const Divisor& divisor) {
  if (contracts_rays(curves.data())) return decompose_by_contraction(curves.data(), divisor);
  return decompose_by_elimination(curves, divisor);
}

std::optional<ZariskiDecomposition> decompose_by_elimination(CurveFinder& curves, const Divisor& divisor) {
  std::vector<std::size_t> support;
  std::vector<Rational> multiples;
  ScaledDivisor positive{divisor};
  while (true) {
    const std::optional<SparseVector> negative = curves.negative_on(positive.numerators);
    if (!negative) return std::nullopt;
    if (negative->empty()) break;
    for (const auto& [curve, degree] : *negative) support.push_back(curve);
    std::ranges::sort(support);
    auto solved = negative_part(curves, support, divisor);
    if (!solved) return std::nullopt;
    multiples = std::move(*solved);
    positive = positive_part(curves, divisor, support, multiples);
  }

  ZariskiDecomposition result;
  const Rational denominator = positive.denominator.rational();
  for (const Integer& value : positive.numerators) result.positive.emplace_back(value.rational() / denominator);
  for (std::size_t i = 0; i < support.size(); ++i) result.negative.emplace_back(support[i], multiples[i]);
  const SurfaceData& data = curves.data();
  result.volume = data.unscaled(data.product(positive.numerators, positive.numerators)) / (denominator * denominator);
  return result;
}

std::optional<ZariskiDecomposition> decompose(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  CurveFinder curves(surface.data());
  return decompose(curves, divisor);
}

std::optional<ZariskiDecomposition> zariski_decomposition(const Surface& surface, const Divisor& divisor) {
  static_cast<void>(surface.data().curves());  // Its places would mean nothing without that list.
  return decompose(surface, divisor);
}

}  // namespace nefcheck
