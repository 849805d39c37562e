#include "properties/generators/surfaces.hpp"

#include <algorithm>
#include <set>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/linear_algebra.hpp"

namespace nefcheck {
namespace {

/// Nothing for the three types that do not exist.
std::optional<Surface> existing_surface(std::size_t n, const std::vector<Divisor>& roots) {
  try {
    return weak_del_pezzo(n, roots);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// The simple ones among the positive roots that these generate. A sum of positive roots sorts after its summands.
std::vector<Divisor> positive_basis(const std::vector<Divisor>& roots) {
  std::vector<Divisor> simple;
  for (const Divisor& root : generated_roots(roots)) {
    if (std::ranges::none_of(simple, [&](const Divisor& known) { return plane_product(known, root) < 0; })) {
      simple.push_back(root);
    }
  }
  return simple;
}

Surface random_weak(Entropy& entropy) {
  const std::size_t n = entropy.pick(std::array{2, 3, 4, 5, 5, 6, 6, 7, 7, 8, 8, 8});
  const std::size_t wanted = 1 + entropy.below(n);
  std::vector<Divisor> candidates = positive_roots(n);
  std::vector<Divisor> roots;
  while (roots.size() < wanted && !candidates.empty()) {
    roots.push_back(candidates[entropy.early(candidates.size())]);
    const Divisor root = roots.back();
    const bool fits = independent_rows(roots).size() == roots.size();
    if (!fits) roots.pop_back();
    std::erase_if(candidates,
                  [&](const Divisor& other) { return fits ? plane_product(other, root) < 0 : other == root; });
  }
  // A type that does not exist does with fewer curves.
  for (;; roots.pop_back()) {
    if (auto surface = existing_surface(n, roots)) return *surface;
  }
}

/// One surface for each type. Every system of simple roots is a smaller one with one root more, of either sign.
std::vector<Surface> weak_types(std::size_t n) {
  std::vector<Surface> found{del_pezzo(n)};
  std::set<std::pair<std::string, std::size_t>> seen;
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Divisor& root : positive_roots(n)) {
      std::vector<Divisor> roots = roots_of(found[i].data());
      const auto meets = [&](int sign) {
        return std::ranges::any_of(roots,
                                   [&](const Divisor& known) { return plane_product(known, root).sign() == sign; });
      };
      if (roots.size() == n || (meets(1) && meets(-1))) continue;
      roots.push_back(root);
      const auto next = existing_surface(n, positive_basis(roots));
      if (next && seen.emplace(singularity_type(next->data().roots), next->data().curves.size()).second) {
        found.push_back(*next);
      }
    }
  }
  return {found.begin() + 1, found.end()};
}

}  // namespace

Cycle random_cycle(Entropy& entropy, std::size_t rays) {
  if (rays <= 3) return {1, 1, 1};
  const std::int64_t n = entropy.pick(std::array{0, 0, 1, 1, 1, 2, 2, 3, 4, 7});
  Cycle cycle{-n, 0, n, 0};
  while (cycle.size() < rays) {
    const std::size_t corner = entropy.below(cycle.size());
    cycle = blow_up(std::move(cycle), corner);
  }
  return cycle;
}

Surface random_member(Target::Kind family, Entropy& entropy, std::optional<std::size_t> max_rays) {
  if (family == Target::Kind::weak) return random_weak(entropy);
  if (family == Target::Kind::hirzebruch) {
    const Integer scale = power(2, entropy.pick(std::array{0, 0, 0, 0, 4, 15, 31, 63}));
    const Integer multiple = entropy.below(16);
    return hirzebruch(scale * multiple + entropy.below(2));
  }
  const std::size_t usual = entropy.one_in(8) ? 32 : 12;
  const std::size_t most = max_rays && (*max_rays < usual || entropy.one_in(8)) ? *max_rays : usual;
  return toric_from_cycle(random_cycle(entropy, most <= 4 ? most : 4 + entropy.below(most - 3)));
}

std::vector<Surface> members_in_round(Target::Kind family, int round) {
  std::vector<Surface> members;
  if (family == Target::Kind::hirzebruch) {
    for (int n = 0; n <= 4 * round; ++n) members.push_back(hirzebruch(n));
  } else if (family == Target::Kind::toric) {
    for (int rays = 3; rays <= round + 4; ++rays) {
      for (const Cycle& cycle : fans_with_rays(rays, round + 1)) members.push_back(toric_from_cycle(cycle));
    }
  } else {
    for (std::size_t n = 2; n <= std::min<std::size_t>(round + 2, kMaxPoints); ++n) {
      std::ranges::move(weak_types(n), std::back_inserter(members));
    }
  }
  return members;
}

}  // namespace nefcheck
