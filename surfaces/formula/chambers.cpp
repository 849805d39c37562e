#include "surfaces/formula/chambers.hpp"

#include <algorithm>
#include <map>

namespace nefcheck {
namespace {

/// The curves that can still be added, with their intersections after projecting away from the support. Bareiss's
/// elimination keeps those integral, as multiples by the support's determinant.
struct Candidates {
  std::vector<std::size_t> curves;
  std::vector<Integer> products;
  Integer scale = 1;

  [[nodiscard]] const Integer& at(std::size_t i, std::size_t j) const { return products[i * curves.size() + j]; }
};

class ChamberWalk {
 public:
  ChamberWalk(const SurfaceData& data, const std::function<void(const Support&)>& visit)
      : visit_(visit), levels_(data.picard_rank + 1) {
    for (std::size_t i = 0; i < data.curves().size(); ++i) {
      levels_[0].curves.push_back(i);
      for (const Curve& other : data.curves()) levels_[0].products.push_back(data.curves()[i].meet(other));
    }
  }

  void walk() {
    if (++visited_ > kMaxChambers) refuse();
    visit_(support_);
    const Candidates& here = levels_[support_.size()];
    for (std::size_t i = 0; i < here.curves.size(); ++i) {
      support_.push_back(here.curves[i]);
      contract(here, i, levels_[support_.size()]);
      walk();
      support_.pop_back();
    }
  }

  [[noreturn]] static void refuse() {
    throw InputError("this surface has more than " + std::to_string(kMaxChambers) + " regions");
  }

 private:
  void contract(const Candidates& here, std::size_t pivot, Candidates& next) {
    next.scale = -here.at(pivot, pivot);
    const auto projected = [&](std::size_t i, std::size_t j) {
      return next.scale * here.at(i, j) + here.at(i, pivot) * here.at(pivot, j);
    };
    kept_.clear();
    next.curves.clear();
    next.products.clear();
    for (std::size_t i = pivot + 1; i < here.curves.size(); ++i) {
      if (projected(i, i) < 0) kept_.push_back(i);
    }
    for (const std::size_t i : kept_) {
      next.curves.push_back(here.curves[i]);
      for (const std::size_t j : kept_) next.products.push_back(floor_div(projected(i, j), here.scale));
    }
  }

  const std::function<void(const Support&)>& visit_;
  std::vector<Candidates> levels_;
  std::vector<std::size_t> kept_;
  Support support_;
  std::uint64_t visited_ = 0;
};

}  // namespace

void for_each_chamber(const Surface& surface, const std::function<void(const Support&)>& visit) {
  // Every subset of a support is one, and a toric surface contracts to rank 2.
  if (surface.data().fan && power(2, std::max<std::size_t>(surface.picard_rank(), 2) - 2) > kMaxChambers) {
    ChamberWalk::refuse();
  }
  ChamberWalk(surface.data(), visit).walk();
}

std::uint64_t count_chambers(const Surface& surface) {
  std::uint64_t count = 0;
  for_each_chamber(surface, [&](const Support&) { ++count; });
  return count;
}

// Contracting a support gives a del Pezzo surface, and the Weyl group is transitive on the supports that give the same
// one. Its rank tells which, except at rank 2, where P¹ × P¹ is told from dP1 by its canonical class being even.
std::vector<ChamberOrbit> chamber_orbits(const Surface& surface) {
  const SurfaceData& data = surface.data();
  std::map<std::pair<std::size_t, bool>, ChamberOrbit> orbits;
  for_each_chamber(surface, [&](const Support& support) {
    bool is_even = false;
    if (support.size() + 2 == data.picard_rank) {
      Divisor canonical = data.canonical;
      for (const std::size_t curve : support) add_multiple(canonical, -1, data.curves()[curve].coefficients);
      is_even = std::ranges::all_of(canonical, [](const Integer& k) { return floor_mod(k, 2) == 0; });
    }
    ChamberOrbit& orbit = orbits[{support.size(), is_even}];
    if (orbit.size++ == 0) orbit.representative = support;
  });
  std::vector<ChamberOrbit> list;
  list.reserve(orbits.size());
  for (auto& [key, orbit] : orbits) list.push_back(std::move(orbit));
  return list;
}

}  // namespace nefcheck
