// Toric surfaces up to isomorphism. Each is an iterated blow-up of P² or of some Fₙ.
#include <algorithm>
#include <set>

#include "surfaces/families/bounded_fans.hpp"

namespace nefcheck {
namespace {

std::set<Cycle> all_blow_ups(const std::set<Cycle>& cycles) {
  std::set<Cycle> result;
  for (const Cycle& cycle : cycles) {
    for (std::size_t i = 0; i < cycle.size(); ++i) result.insert(normal_form(blow_up(cycle, i)));
  }
  return result;
}

std::set<Cycle> hirzebruch_cycles(int max_twist) {
  std::set<Cycle> cycles;
  for (int n = 0; n <= max_twist; ++n) cycles.insert(normal_form({-n, 0, n, 0}));
  return cycles;
}

}  // namespace

Cycle blow_up(Cycle cycle, std::size_t i) {
  cycle[i] -= 1;
  cycle[(i + 1) % cycle.size()] -= 1;
  cycle.insert(cycle.begin() + static_cast<std::ptrdiff_t>(i) + 1, -1);
  return cycle;
}

Cycle blow_down(Cycle cycle, std::size_t i) {
  cycle[(i + 1) % cycle.size()] += 1;
  cycle[(i + cycle.size() - 1) % cycle.size()] += 1;
  cycle.erase(cycle.begin() + static_cast<std::ptrdiff_t>(i));
  return cycle;
}

std::vector<Cycle> fans_with_rays(std::size_t rays, int max_twist) {
  if (rays == 3) return {{1, 1, 1}};
  std::set<Cycle> cycles = hirzebruch_cycles(max_twist);
  for (std::size_t count = 4; count < rays; ++count) cycles = all_blow_ups(cycles);
  return {cycles.rbegin(), cycles.rend()};  // The mildest curves first.
}

const std::vector<Cycle>& reflexive_cycles() {
  static const std::vector<Cycle> all = [] {
    BoundedFans fans(kMaxRays, -2);
    std::vector<Cycle> found(fans.count_up_to(SIZE_MAX).value());
    for (std::size_t i = 0; i < found.size(); ++i) found[i] = fans.at(i);
    return found;
  }();
  return all;
}

}  // namespace nefcheck
