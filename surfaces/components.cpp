#include "surfaces/components.hpp"

namespace nefcheck {

std::vector<CurveCluster> connected_components(const std::vector<const Curve*>& curves) {
  std::vector<CurveCluster> components;
  std::vector<bool> seen(curves.size());
  for (std::size_t start = 0; start < curves.size(); ++start) {
    if (seen[start]) continue;
    seen[start] = true;
    auto& [places, gram] = components.emplace_back(CurveCluster{{start}, {}});
    for (std::size_t i = 0; i < places.size(); ++i) {
      for (std::size_t j = start + 1; j < curves.size(); ++j) {
        if (seen[j] || curves[places[i]]->meet(*curves[j]) == 0) continue;
        seen[j] = true;
        places.push_back(j);
      }
    }
    for (const std::size_t i : places) {
      gram.emplace_back();
      for (const std::size_t j : places) gram.back().push_back(curves[i]->meet(*curves[j]));
    }
  }
  return components;
}

}  // namespace nefcheck
