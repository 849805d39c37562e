#include "properties/family_methods.hpp"

#include "properties/generators/holes.hpp"
#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"

namespace nefcheck {
namespace {

Divisor listed_generator(const Surface& surface, Entropy& entropy) {
  const std::vector<Divisor>& generators = surface.nef_generators();
  return generators[entropy.early(generators.size())];
}

/// A nef class of the general surface is nef here once it is reflected to the right side of every (−2)-curve.
Divisor reflected_generator(const Surface& surface, Entropy& entropy) {
  Divisor generator = listed_generator(del_pezzo(surface.size() - 1), entropy);
  const std::vector<Curve>& roots = surface.data().roots;
  for (auto root = roots.begin(); root != roots.end();) {
    const Integer degree = root->meet(generator);
    if (degree < 0) add_multiple(generator, degree, root->coefficients);
    root = degree < 0 ? roots.begin() : root + 1;
  }
  return generator;
}

/// A large fan has too many generators to list. Each comes from three rays that surround the origin.
Divisor triangle_generator(const Surface& surface, Entropy& entropy) {
  constexpr int kTries = 100;
  const SurfaceData& data = surface.data();
  for (int tries = 0; tries < kTries; ++tries) {
    const std::size_t rays = data.fan.value().size();
    const std::array picks{entropy.below(rays), entropy.below(rays), entropy.below(rays)};
    if (auto found = toric_nef_generator(data, picks[0], picks[1], picks[2])) return std::move(*found);
  }
  return dense(data.ample.coefficients, data.size());
}

std::vector<Divisor> reflections(const SurfaceData& data, const Divisor& divisor) {
  std::vector<Divisor> images;
  for (const Divisor& root : positive_roots(data.size() - 1)) images.push_back(reflect(divisor, root));
  return images;
}

/// The representatives of the class that are 0 on the two rays of one cone.
std::vector<Divisor> other_representatives(const SurfaceData& data, const Divisor& divisor) {
  constexpr std::size_t kMaxCones = 64;
  std::vector<Divisor> found;
  const Fan& fan = data.fan.value();
  const Divisor a = ray_coefficients(fan, divisor);
  for (std::size_t i = 0; data.is_redundant() && i < std::min(fan.size(), kMaxCones); ++i) {
    const std::size_t j = fan.next(i);
    Divisor moved = a;
    for (std::size_t k = 0; k < a.size(); ++k)
      moved[k] -= a[i] * cross(fan.rays[k], fan.rays[j]) + a[j] * cross(fan.rays[i], fan.rays[k]);
    found.push_back(class_of_rays(data, moved));
  }
  return found;
}

constexpr FamilyMethods kPlaneMethods{.oracle = OracleKind::interpolation,
                                      .draw_nef_generator = reflected_generator,
                                      .lists_facets = true,
                                      .equivalent_divisors = reflections};
constexpr FamilyMethods kHirzebruchMethods{
    .oracle = OracleKind::characters, .draw_nef_generator = listed_generator, .lists_facets = true};
constexpr FamilyMethods kToricMethods{.oracle = OracleKind::characters,
                                      .draw_nef_generator = triangle_generator,
                                      .lists_facets = true,
                                      .likely_holes = polygons_about_points,
                                      .draw_likely_hole = polygon_about_random_point,
                                      .equivalent_divisors = other_representatives};
constexpr FamilyMethods kWeakMethods{
    .oracle = OracleKind::interpolation, .draw_nef_generator = reflected_generator, .likely_holes = fractions_of_roots};
constexpr FamilyMethods kCustomMethods{.draw_nef_generator = listed_generator, .lists_facets = true};

}  // namespace

const FamilyMethods& methods_of(const Surface& surface) {
  switch (surface.data().family()) {
    case Family::plane:
    case Family::del_pezzo: return kPlaneMethods;
    case Family::hirzebruch: return kHirzebruchMethods;
    case Family::toric: return kToricMethods;
    case Family::weak: return kWeakMethods;
    case Family::custom: return kCustomMethods;
  }
  throw std::logic_error("a family has no methods");
}

}  // namespace nefcheck
