// Near a cluster on the curve y = f(x), write u = x − x₀ and v = y − f(x). Multiplicities m₁, m₂, … along the cluster
// kill the terms uᵃvᵇ with a + jb < m₁ + … + mⱼ for some j.
#include "properties/oracles/interpolation.hpp"

#include <algorithm>
#include <array>

#include "properties/oracles/cubic.hpp"

namespace nefcheck {
namespace {

using Monomials = std::vector<std::array<std::int64_t, 2>>;

Residues series_product(const Residues& a, const Residues& b, std::uint64_t p) {
  Residues product(a.size());
  for (std::size_t j = 0; j < b.size(); ++j) {
    if (b[j] == 0) continue;
    for (std::size_t i = 0; i + j < a.size(); ++i) product[i + j] = (product[i + j] + a[i] * b[j]) % p;
  }
  return product;
}

/// `orders` holds the partial sums of the cluster's multiplicities.
void add_conditions(const Configuration& configuration, const Cluster& cluster, const std::vector<std::int64_t>& orders,
                    std::int64_t degree, const Monomials& monomials, std::vector<Residues>& rows) {
  const std::uint64_t p = configuration.field.p;
  const auto length = static_cast<std::size_t>(std::max<std::int64_t>(std::ranges::max(orders), 0));
  if (length == 0) return;
  const Residues f =
      configuration.is_on_cubic ? cubic_series(configuration.field, cluster.x, cluster.y, length) : Residues{cluster.y};
  std::vector<std::vector<Residues>> powers(degree + 1);  // xⁱ fʲ
  Residues f_power(length);
  f_power[0] = 1;
  for (std::int64_t j = 0; j <= degree; ++j, f_power = series_product(f_power, f, p)) {
    powers[0].push_back(f_power);
    for (std::int64_t i = 1; i + j <= degree; ++i) {
      powers[i].push_back(series_product(powers[i - 1][j], {cluster.x, 1}, p));
    }
  }
  Residues binomial(degree + 1, 1);  // j choose b
  for (std::int64_t b = 0; b <= degree; ++b) {
    std::int64_t killed = 0;
    for (std::int64_t j = 1; j <= std::ssize(orders); ++j) killed = std::max(killed, orders[j - 1] - j * b);
    for (std::int64_t a = 0; a < killed; ++a) {
      Residues& row = rows.emplace_back();
      row.reserve(monomials.size());
      for (const auto& [i, j] : monomials) row.push_back(j < b ? 0 : binomial[j] * powers[i][j - b][a] % p);
    }
    std::uint64_t sum = 0;
    for (std::uint64_t& entry : binomial) sum = (sum + std::exchange(entry, sum)) % p;
  }
}

}  // namespace

std::int64_t count_forms(const Configuration& configuration, std::int64_t degree,
                         const std::vector<std::int64_t>& multiplicities) {
  // At a corner of the plane a multiplicity only removes monomials.
  const std::size_t corners = configuration.is_general ? std::min<std::size_t>(3, configuration.clusters.size()) : 0;
  std::array<std::int64_t, 3> top{degree, degree, degree};
  for (std::size_t i = 0; i < corners; ++i) top[i] -= multiplicities[i + 1];
  Monomials monomials;
  for (std::int64_t i = 0; i <= std::min(degree, top[0]); ++i) {
    for (std::int64_t j = 0; j <= std::min(degree - i, top[1]); ++j) {
      if (degree - i - j <= top[2]) monomials.push_back({i, j});
    }
  }
  std::vector<Residues> rows;
  for (std::size_t c = corners; c < configuration.clusters.size() && !monomials.empty(); ++c) {
    std::vector<std::int64_t> orders;
    for (const std::size_t point : configuration.clusters[c].points) {
      orders.push_back((orders.empty() ? 0 : orders.back()) + multiplicities[point]);
      if (orders.back() > degree * std::ssize(orders)) return 0;  // No multiplicity of a curve exceeds its degree.
    }
    add_conditions(configuration, configuration.clusters[c], orders, degree, monomials, rows);
  }
  return std::ssize(monomials) - static_cast<std::int64_t>(configuration.field.rank(rows));
}

}  // namespace nefcheck
