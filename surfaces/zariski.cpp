// Zariski's algorithm: enlarge the support of N by the curves that meet P negatively, until P is nef. The support
// stops being negative definite exactly outside the Mori cone. At most one sparse elimination per unit of rank.
#include <nefcheck/cohomology.hpp>

#include <algorithm>
#include <map>

#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

using GramRow = std::map<std::size_t, Rational>;

/// The upper triangle of the curves' intersection matrix, found without visiting the pairs that cannot meet.
std::vector<GramRow> gram_rows(const SurfaceData& data, const std::vector<std::size_t>& support) {
  std::vector<std::vector<std::size_t>> using_coefficient(data.size());
  std::vector<GramRow> rows(support.size());
  for (std::size_t j = 0; j < support.size(); ++j) {
    const Curve& curve = data.curves[support[j]];
    for (const auto& entry : curve.coefficients) using_coefficient[entry.first].push_back(j);
    for (const auto& entry : curve.dual) {
      for (const std::size_t i : using_coefficient[entry.first]) {
        const Integer product = curve.meet(data.curves[support[i]]);
        if (product != 0) rows[i].try_emplace(j, product.mpz());
      }
    }
  }
  return rows;
}

/// The coefficients of the N on this support with N·C = D·C, if the support is negative definite.
std::optional<std::vector<Rational>> negative_part(const SurfaceData& data, const std::vector<std::size_t>& support,
                                                   const Divisor& divisor) {
  if (support.size() >= data.picard_rank) return std::nullopt;
  std::vector<GramRow> rows = gram_rows(data, support);
  std::vector<Rational> values;
  values.reserve(support.size());
  for (const std::size_t curve : support) values.push_back(data.curves[curve].meet(divisor).rational());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Rational& pivot = rows[i][i];
    if (pivot >= 0) return std::nullopt;
    for (auto below = rows[i].upper_bound(i); below != rows[i].end(); ++below) {
      const Rational factor = below->second / pivot;
      for (auto entry = below; entry != rows[i].end(); ++entry) {
        rows[below->first][entry->first] -= factor * entry->second;
      }
      values[below->first] -= factor * values[i];
    }
  }
  for (std::size_t i = rows.size(); i-- > 0;) {
    for (auto entry = rows[i].upper_bound(i); entry != rows[i].end(); ++entry) {
      values[i] -= entry->second * values[entry->first];
    }
    values[i] /= rows[i][i];
  }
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
    add_multiple(positive.numerators, -ceiling(multiples[i] * common), data.curves[support[i]].coefficients);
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
    for (std::size_t i = 0; i < data.curves.size(); ++i) {
      if (data.curves[i].meet(positive.numerators) < 0) support.push_back(i);
    }
    if (support.size() == before) break;
    std::ranges::sort(support);
    auto solved = negative_part(data, support, divisor);
    if (!solved) return std::nullopt;
    multiples = std::move(*solved);
    positive = positive_part(data, divisor, support, multiples);
  }
  const auto violated = [&](const Curve& curve) { return curve.square >= 0 && curve.meet(positive.numerators) < 0; };
  if (std::ranges::any_of(data.mori, violated)) return std::nullopt;

  ZariskiDecomposition result;
  const Rational denominator = positive.denominator.rational();
  for (const Integer& value : positive.numerators) result.positive.emplace_back(value.rational() / denominator);
  for (std::size_t i = 0; i < support.size(); ++i) result.negative.emplace_back(support[i], multiples[i]);
  result.volume = intersect(surface, positive.numerators, positive.numerators).rational() / (denominator * denominator);
  return result;
}

}  // namespace nefcheck
