// Checks that cycles and lists of rays are complete fans, and finds the rays that charges stand for.
#include <algorithm>
#include <numeric>

#include "surfaces/families/toric.hpp"
#include "surfaces/linear_algebra.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

std::string ray_text(const Ray& ray) { return shorten("(" + ray.x.str() + "," + ray.y.str() + ")"); }
bool in_upper_half(const Ray& ray) { return ray.y > 0 || (ray.y == 0 && ray.x > 0); }

void require_ray_count(std::size_t count) {
  if (count < 3) throw InputError("a complete fan needs at least 3 rays, but this has " + std::to_string(count));
  if (count > kMaxRays) throw InputError("a fan may have at most " + std::to_string(kMaxRays) + " rays");
}

}  // namespace

Fan fan_of_cycle(const Cycle& cycle) {
  require_ray_count(cycle.size());
  const std::string refusal = "the cycle " + shorten(join(cycle)) + " is no fan: ";
  const Integer sum = std::accumulate(cycle.begin(), cycle.end(), Integer());
  const Integer needed = 12 - 3 * Integer(cycle.size());
  if (sum != needed) {
    throw InputError(refusal + "the self-intersections of " + count_of(cycle.size(), "curve") + " must add up to " +
                     needed.str() + ", not " + shorten(sum.str()));
  }
  std::vector<Ray> rays{{1, 0}, {0, 1}};
  for (std::size_t i = 1; i <= cycle.size(); ++i) {
    const Integer& square = cycle[i % cycle.size()];
    rays.push_back({-rays[i - 1].x - square * rays[i].x, -rays[i - 1].y - square * rays[i].y});
  }
  // With that sum, rays that close up go round exactly once.
  if (rays[cycle.size()] != rays[0] || rays.back() != rays[1]) throw InputError(refusal + "its rays do not close up");
  rays.resize(cycle.size());
  return {std::move(rays), cycle, {}, {}};
}

std::vector<std::size_t> anticlockwise_order(const std::vector<Ray>& rays) {
  require_ray_count(rays.size());
  for (const Ray& ray : rays) {
    const Integer common = gcd(ray.x, ray.y);
    if (common == 0) throw InputError("(0,0) is not a ray");
    if (common != 1) {
      throw InputError("the ray " + ray_text(ray) + " is not primitive; write " +
                       ray_text({floor_div(ray.x, common), floor_div(ray.y, common)}));
    }
  }
  std::vector<std::size_t> order(rays.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](std::size_t a, std::size_t b) {
    const bool upper = in_upper_half(rays[a]);
    return upper != in_upper_half(rays[b]) ? upper : cross(rays[a], rays[b]) > 0;
  });
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Ray& from = rays[order[i]];
    const Ray& to = rays[order[(i + 1) % order.size()]];
    if (from == to) throw InputError("the ray " + ray_text(from) + " is given twice");
    if (cross(from, to) > 0) continue;
    throw InputError("the fan is not complete: half the plane or more lies between " + ray_text(from) + " and " +
                     ray_text(to));
  }
  return order;
}

std::vector<Ray> rays_from_charges(const std::vector<Divisor>& charges) {
  const IntegerRows relations = kernel(transpose(charges));
  if (relations.size() != 2) throw InputError("the charges are linearly dependent");
  Ray first{0, 0};
  Integer second;  // The basis is `first` and (0, second), by Euclid's algorithm on x.
  for (std::size_t i = 0; i < charges.size(); ++i) {
    Ray rest{relations[0][i], relations[1][i]};
    while (rest.x != 0) {
      const Integer quotient = floor_div(first.x, rest.x);
      first = std::exchange(rest, {first.x - quotient * rest.x, first.y - quotient * rest.y});
    }
    second = gcd(second, rest.y);
  }
  std::vector<Ray> rays;
  for (std::size_t i = 0; i < charges.size(); ++i) {
    const Integer x = floor_div(relations[0][i], first.x);
    rays.push_back({x, floor_div(relations[1][i] - x * first.y, second)});
  }
  return rays;
}

Cycle cycle_of_rays(const std::vector<Ray>& anticlockwise) {
  const std::size_t count = anticlockwise.size();
  Cycle cycle;
  for (std::size_t i = 0; i < count; ++i) {
    cycle.push_back(-cross(anticlockwise[(i + count - 1) % count], anticlockwise[(i + 1) % count]));
  }
  return cycle;
}

}  // namespace nefcheck
