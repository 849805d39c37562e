// The smooth points of a singular cubic form a group, additive for a cusp and multiplicative for a node. A root is
// effective exactly when its points add up to 0 there. So solve for the given roots, and check that no other vanishes.
#include "properties/oracles/configuration.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>

#include "surfaces/families/del_pezzo.hpp"

namespace nefcheck {
namespace {

using WordMatrix = std::vector<std::vector<std::int64_t>>;

std::uint64_t residue(const Integer& value, std::uint64_t modulus) {
  return static_cast<std::uint64_t>(floor_mod(value, modulus).word());
}

/// The roots' equations made diagonal: the solutions are change · s, with diagonal[i] · s[i] = 0.
struct Diagonalised {
  std::vector<std::int64_t> diagonal;
  WordMatrix change;
};

/// Moves the least nonzero entry of the remaining block to (k, k), and reduces its row and column by it.
bool reduce_corner(WordMatrix& matrix, std::size_t equations, std::size_t k) {
  const std::size_t n = matrix[0].size();
  std::array<std::size_t, 2> least{equations, 0};
  for (std::size_t i = k; i < equations; ++i) {
    for (std::size_t j = k; j < n; ++j) {
      if (matrix[i][j] != 0 &&
          (least[0] == equations || std::abs(matrix[i][j]) < std::abs(matrix[least[0]][least[1]]))) {
        least = {i, j};
      }
    }
  }
  if (least[0] == equations) return true;
  std::swap(matrix[k], matrix[least[0]]);
  for (auto& row : matrix) std::swap(row[k], row[least[1]]);
  bool clear = true;
  for (std::size_t j = k + 1; j < n; ++j) {
    const std::int64_t quotient = matrix[k][j] / matrix[k][k];
    for (auto& row : matrix) row[j] -= quotient * row[k];
    clear = clear && matrix[k][j] == 0;
  }
  for (std::size_t i = k + 1; i < equations; ++i) {
    const std::int64_t quotient = matrix[i][k] / matrix[k][k];
    for (std::size_t j = k; j < n; ++j) matrix[i][j] -= quotient * matrix[k][j];
    clear = clear && matrix[i][k] == 0;
  }
  return clear;
}

Diagonalised diagonalise(const SurfaceData& surface) {
  const std::size_t n = surface.size() - 1;
  const std::size_t equations = surface.roots.size();
  WordMatrix matrix(equations + n, std::vector<std::int64_t>(n));  // The identity below records the column operations.
  for (std::size_t i = 0; i < equations; ++i) {
    for (const auto& [j, value] : surface.roots[i].coefficients) {
      if (j > 0) matrix[i][j - 1] = value.word();
    }
  }
  for (std::size_t j = 0; j < n; ++j) matrix[equations + j][j] = 1;
  Diagonalised result{std::vector<std::int64_t>(n), {}};
  for (std::size_t k = 0; k < equations; ++k) {
    while (!reduce_corner(matrix, equations, k)) {
    }
    result.diagonal[k] = matrix[k][k];
  }
  result.change.assign(matrix.begin() + static_cast<std::ptrdiff_t>(equations), matrix.end());
  return result;
}

/// Parameters in Z/order at which just the effective roots vanish.
std::optional<Residues> parameters_in(const SurfaceData& surface, std::uint64_t order, std::mt19937_64& random) {
  const Diagonalised system = diagonalise(surface);
  const std::size_t wanted = generated_roots(roots_of(surface)).size();
  const std::size_t n = surface.size() - 1;
  const bool has_torsion = std::ranges::any_of(
      system.diagonal, [&](std::int64_t d) { return d != 0 && std::gcd(d, static_cast<std::int64_t>(order)) > 1; });
  for (int tries = has_torsion ? 100 : 3; tries > 0; --tries) {
    Divisor t(n + 1);
    for (std::size_t j = 0; j < n; ++j) {
      const auto choices = static_cast<std::uint64_t>(std::gcd(system.diagonal[j], static_cast<std::int64_t>(order)));
      const std::uint64_t s = random() % choices * (order / choices);
      for (std::size_t i = 0; i < n; ++i) t[i + 1].add_product(system.change[i][j], s);
    }
    const auto vanishes = [&](const Divisor& root) { return residue(dot(root, t), order) == 0; };
    if (std::cmp_not_equal(std::ranges::count_if(positive_roots(n), vanishes), wanted)) continue;
    Residues parameters;
    for (const Integer& value : t) parameters.push_back(residue(value, order));
    return parameters;
  }
  return std::nullopt;
}

/// The curve ei − ej puts point j next after point i.
std::vector<Cluster> chains_of(const SurfaceData& surface) {
  std::vector<std::size_t> next(surface.size());
  for (const Curve& root : surface.roots) {
    const SparseVector& entries = root.coefficients;
    if (entries[0].first == 0) continue;
    const std::size_t first = entries[0].second > 0 ? 0 : 1;
    next[entries[first].first] = entries[1 - first].first;
  }
  std::vector<Cluster> clusters;
  for (std::size_t start = 1; start < surface.size(); ++start) {
    if (std::ranges::find(next, start) != next.end()) continue;
    clusters.emplace_back();
    for (std::size_t point = start; point != 0; point = next[point]) clusters.back().points.push_back(point);
  }
  return clusters;
}

bool place_on_cubic(const SurfaceData& surface, Configuration& configuration, std::mt19937_64& random) {
  const PrimeField& field = configuration.field;
  const std::uint64_t p = field.p;
  std::optional<Residues> parameters = parameters_in(surface, p, random);
  configuration.carrier = parameters ? Carrier::cuspidal_cubic : Carrier::nodal_cubic;
  if (!parameters) parameters = parameters_in(surface, p - 1, random);
  if (!parameters) return false;
  for (Cluster& cluster : configuration.clusters) {
    const std::uint64_t t = (*parameters)[cluster.points[0]];
    const bool is_nodal = configuration.carrier == Carrier::nodal_cubic;
    cluster.x = is_nodal ? field.power(field.generator, t) : t;
    cluster.y = is_nodal ? (field.power(cluster.x, 2) + p - field.inverse(cluster.x)) % p : field.power(t, 3);
  }
  return true;
}

/// The user's own points, in a random affine chart. False if the prime or the chart loses one.
bool place_given_points(const SurfaceData& surface, Configuration& configuration, std::mt19937_64& random) {
  const std::uint64_t p = configuration.field.p;
  const Integer a = random() % p;
  const Integer b = random() % p;
  for (Cluster& cluster : configuration.clusters) {
    const auto& [x, y, z] = surface.points[cluster.points[0] - 1];
    const std::uint64_t scale = residue(a * x + b * y + z, p);
    if (scale == 0) return false;
    cluster.x = residue(x * configuration.field.inverse(scale), p);
    cluster.y = residue(y * configuration.field.inverse(scale), p);
  }
  return true;
}

}  // namespace

std::optional<Configuration> configuration_of(const SurfaceData& surface, int attempt) {
  static const std::array fields{PrimeField::nth(0), PrimeField::nth(1), PrimeField::nth(2)};
  std::mt19937_64 random(20'190'620 + attempt);
  Configuration configuration{fields.at(attempt), Carrier::line, chains_of(surface)};
  if (!surface.points.empty()) {
    if (!place_given_points(surface, configuration, random)) return std::nullopt;
  } else if (!surface.roots.empty()) {
    if (!place_on_cubic(surface, configuration, random)) return std::nullopt;
  } else {
    configuration.is_general = true;
    for (Cluster& cluster : configuration.clusters) {
      cluster.x = random() % configuration.field.p;
      cluster.y = random() % configuration.field.p;
    }
  }
  return configuration;
}

}  // namespace nefcheck
