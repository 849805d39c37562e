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

std::vector<SparseRow> sparse_gram(const CurveFinder& curves, const std::vector<std::size_t>& places) {
  std::vector<std::vector<std::size_t>> using_coefficient(curves.data().size());
  std::vector<SparseRow> rows(places.size());
  for (std::size_t j = 0; j < places.size(); ++j) {
    const Curve& curve = curves[places[j]];
    for (const auto& entry : curve.coefficients) using_coefficient[entry.first].push_back(j);
    for (const auto& entry : curve.dual) {
      for (const std::size_t i : using_coefficient[entry.first]) {
        const Integer product = curve.meet(curves[places[i]]);
        if (product == 0) continue;
        rows[i].try_emplace(j, product.mpz());
        rows[j].try_emplace(i, product.mpz());
      }
    }
  }
  return rows;
}

}  // namespace nefcheck
