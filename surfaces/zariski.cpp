// Zariski's algorithm: enlarge the support of N by the curves that meet P negatively, until P is nef. The support
// stops being negative definite exactly outside the Mori cone. At most one sparse elimination per unit of rank.
#include <nefcheck/cohomology.hpp>

#include <algorithm>
#include <map>

#include "surfaces/components.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

/// The coefficients of the N on this support with N·C = D·C, if the support is negative definite.
std::optional<std::vector<Rational>> negative_part(const SurfaceData& data, const std::vector<std::size_t>& support,
                                                   const Divisor& divisor) {
  if (support.size() >= data.picard_rank) return std::nullopt;
  std::vector<SparseRow> rows = sparse_gram(data, support);
  Echelon echelon;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Integer degree = data.known_curves[support[i]].meet(divisor);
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

ScaledDivisor positive_part(const SurfaceData& data, const Divisor& divisor, const std::vector<std::size_t>& support,
                            const std::vector<Rational>& multiples) {
  mpz_class common = 1;
  for (const Rational& multiple : multiples) common = lcm(common, multiple.get_den());
  ScaledDivisor positive{times(Integer(common), divisor), Integer(common)};
  for (std::size_t i = 0; i < support.size(); ++i) {
    add_multiple(positive.numerators, -ceiling(multiples[i] * common), data.known_curves[support[i]].coefficients);
  }
  return positive;
}

}  // namespace

std::optional<ZariskiDecomposition> zariski_decomposition(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  const SurfaceData& data = surface.data();
  std::vector<std::size_t> support;
  std::vector<Rational> multiples;
  ScaledDivisor positive{divisor};
  while (true) {
    if (data.ample.meet(positive.numerators) < 0) return std::nullopt;
    const std::size_t before = support.size();
    for (const auto& [curve, degree] : data.curves_negative_on(positive.numerators)) support.push_back(curve);
    if (support.size() == before) break;
    std::ranges::sort(support);
    auto solved = negative_part(data, support, divisor);
    if (!solved) return std::nullopt;
    multiples = std::move(*solved);
    positive = positive_part(data, divisor, support, multiples);
  }
  const auto violated = [&](const Curve& curve) { return curve.square >= 0 && curve.meet(positive.numerators) < 0; };
  if (std::ranges::any_of(data.known_mori, violated)) return std::nullopt;

  ZariskiDecomposition result;
  const Rational denominator = positive.denominator.rational();
  for (const Integer& value : positive.numerators) result.positive.emplace_back(value.rational() / denominator);
  for (std::size_t i = 0; i < support.size(); ++i) result.negative.emplace_back(support[i], multiples[i]);
  result.volume = intersect(surface, positive.numerators, positive.numerators).rational() / (denominator * denominator);
  return result;
}

}  // namespace nefcheck
