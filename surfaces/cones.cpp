// The nef and Mori cones: membership, and the generators of the nef cone.
#include <nefcheck/cohomology.hpp>

#include <algorithm>

#include "surfaces/double_description.hpp"
#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"

namespace nefcheck {
namespace {

IntegerRows forms_of(const std::vector<Curve>& curves, std::size_t size, IntegerRows forms = {}) {
  for (const Curve& curve : curves) forms.push_back(dense(curve.dual, size));
  return forms;
}

std::vector<Divisor> compute_nef_generators(const SurfaceData& data) {
  if (data.family == Family::toric) return toric_nef_generators(data);
  const std::size_t size = data.size();
  if (data.family == Family::weak) {
    // The nef cone of the general surface, cut by the (−2)-curves.
    const Surface& general = del_pezzo(size - 1);
    const IntegerRows known = forms_of(general.data().mori, size);
    return extreme_rays(forms_of(data.roots, size, known), known.size(), general.nef_generators());
  }
  // The pull-backs of a line and the conics: each contracts a maximal set of curves.
  if (data.family == Family::del_pezzo) return weyl_orbits({unit(size, 0), minus(unit(size, 0), unit(size, 1))});
  return extreme_rays(forms_of(data.mori, size));
}

}  // namespace

const std::vector<Divisor>& Surface::nef_generators() const {
  const std::scoped_lock lock(data_->lazy->mutex);
  auto& generators = data_->lazy->nef_generators;
  if (!generators) generators = compute_nef_generators(*data_);
  return *generators;
}

bool is_nef(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  return std::ranges::all_of(surface.data().mori, [&](const Curve& curve) { return curve.meet(divisor) >= 0; });
}

bool is_ample(const Surface& surface, const Divisor& divisor) {
  require_size(surface, divisor.size());
  return std::ranges::all_of(surface.data().mori, [&](const Curve& curve) { return curve.meet(divisor) > 0; });
}

bool is_big(const Surface& surface, const Divisor& divisor) {
  const auto decomposition = zariski_decomposition(surface, divisor);
  return decomposition && decomposition->volume > 0;
}

bool in_mori_cone(const Surface& surface, const Divisor& divisor) {
  return zariski_decomposition(surface, divisor).has_value();
}

}  // namespace nefcheck
