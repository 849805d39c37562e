#include "checker/named_surface.hpp"

namespace checker {
namespace {

/// Completes the row in every way in which its remaining entries have this sum and this sum of squares.
void complete(Row& row, std::size_t place, int sum, int squares, std::set<Row>& found) {
  const auto left = static_cast<int>(row.size() - place);
  if (left == 0 && sum == 0 && squares == 0) found.insert(row);
  if (left == 0 || sum * sum > left * squares) return;  // By Cauchy–Schwarz.
  for (int entry = -squares; entry <= squares; ++entry) {
    if (entry * entry > squares) continue;
    row[place] = entry;
    complete(row, place + 1, sum - entry, squares - entry * entry, found);
  }
}

NamedSurface del_pezzo(std::size_t points) {
  NamedSurface surface{Matrix(points + 1, Row(points + 1)), {}};
  for (std::size_t i = 0; i <= points; ++i) surface.form[i][i] = i == 0 ? 1 : -1;
  if (points == 0) surface.generators.insert(Row{1});
  if (points == 1) surface.generators.insert(Row{1, -1});
  // The classes with C·C = C·K = −1. On up to eight points, (3d − 1)² ≤ 8(d² + 1) bounds the degree d by 7.
  Row row(points + 1);
  for (int degree = 0; degree <= 7; ++degree) {
    row[0] = degree;
    complete(row, 1, 1 - 3 * degree, degree * degree + 1, surface.generators);
  }
  return surface;
}

}  // namespace

std::optional<NamedSurface> surface_named(const std::string& name) {
  if (name == "P2") return del_pezzo(0);
  if (name.size() == 3 && name.starts_with("dP") && name[2] >= '1' && name[2] <= '8') return del_pezzo(name[2] - '0');
  if (name.size() < 2 || name[0] != 'F' || name.find_first_not_of("0123456789", 1) != std::string::npos) {
    return std::nullopt;
  }
  const mpz_class twist(name.substr(1), 10);
  return NamedSurface{{Row{-twist, 1}, Row{1, 0}}, {Row{1, 0}, Row{0, 1}}};
}

}  // namespace checker
