// The nef and Mori cones: membership, and the generators of the nef cone.
#include <nefcheck/cohomology.hpp>

#include <algorithm>
#include "surfaces/surface_data.hpp"

namespace nefcheck {

const std::vector<Divisor>& Surface::nef_generators() const {
  const std::scoped_lock lock(data_->lazy->mutex);
  auto& generators = data_->lazy->nef_generators;
  if (data_->traits().nef_generators == nullptr) data_->refuse("the generators of the nef cone");
  if (!generators) generators = data_->traits().nef_generators(*data_);
  return *generators;
}

bool is_nef(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  return std::ranges::all_of(surface.data().mori(), [&](const Curve& curve) { return curve.meet(divisor) >= 0; });
}

bool is_ample(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  return std::ranges::all_of(surface.data().mori(), [&](const Curve& curve) { return curve.meet(divisor) > 0; });
}

bool is_big(const Surface& surface, const Divisor& divisor) {
  const auto decomposition = zariski_decomposition(surface, divisor);
  return decomposition && decomposition->volume > 0;
}

bool in_mori_cone(const Surface& surface, const Divisor& divisor) {
  return zariski_decomposition(surface, divisor).has_value();
}

}  // namespace nefcheck
