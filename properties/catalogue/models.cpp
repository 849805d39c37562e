#include "properties/catalogue/models.hpp"

#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"

namespace nefcheck {
namespace {

std::optional<std::vector<Divisor>> classes_in_plane(const Cycle& cycle) {
  if (std::ranges::min(cycle) < -2) return std::nullopt;
  if (cycle.size() == 3) return std::vector<Divisor>(3, Divisor(1, 1));
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    auto classes = cycle[i] == -1 ? classes_in_plane(blow_down(cycle, i)) : std::nullopt;
    if (!classes) continue;
    for (Divisor& divisor : *classes) divisor.emplace_back();
    const std::size_t size = cycle.size() - 2;
    classes->insert(classes->begin() + static_cast<std::ptrdiff_t>(i), unit(size, size - 1));
    (*classes)[(i + 1) % cycle.size()].back() = -1;
    (*classes)[(i + cycle.size() - 1) % cycle.size()].back() = -1;
    return classes;
  }
  return std::nullopt;
}

}  // namespace

bool contracts_to_plane(const Cycle& cycle) { return classes_in_plane(cycle).has_value(); }

std::optional<PlaneModel> plane_model(const Cycle& cycle) {
  const auto classes = classes_in_plane(cycle);
  if (!classes) return std::nullopt;
  std::vector<Divisor> roots;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (cycle[i] == -2) roots.push_back((*classes)[i]);
  }
  const std::size_t n = cycle.size() - 3;
  return PlaneModel{roots.empty() ? del_pezzo(n) : weak_del_pezzo(n, roots), *classes};
}

}  // namespace nefcheck
