#include "properties/generators/divisors.hpp"

#include <nefcheck/cohomology.hpp>

#include <algorithm>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/kernels/lanes.hpp"

namespace nefcheck {
namespace {

std::vector<Divisor> torsion_classes(const SurfaceData& data) {
  std::vector<Divisor> classes;
  for (const std::int64_t order : {2, 3}) {
    // Torsion needs four roots, or six for order 3. The odometer runs through all their combinations.
    if (std::ssize(data.roots) < 2 * order) continue;
    std::vector<std::int64_t> digits(data.roots.size());
    Divisor sum(data.size());
    for (std::size_t i = 0; i < digits.size();) {
      if (++digits[i] == order) {
        add_multiple(sum, 1 - order, data.roots[i].coefficients);
        digits[i++] = 0;
        continue;
      }
      add_multiple(sum, 1, data.roots[std::exchange(i, 0)].coefficients);
      if (std::ranges::any_of(sum, [&](const Integer& k) { return k.word() % order != 0; })) continue;
      for (Integer& k : classes.emplace_back(sum)) k = floor_div(k, order);
    }
  }
  return classes;
}

/// The smallest polygon about the point m / denominator.
Divisor about_point(const SurfaceData& data, const Divisor& m, std::int64_t denominator) {
  Divisor coefficients;
  for (const Ray& ray : data.fan.value().rays) {
    coefficients.push_back(ceil_div(-m[0] * ray.x - m[1] * ray.y, denominator));
  }
  return class_of_rays(data, coefficients);
}

}  // namespace

Divisor uniform(Entropy& entropy, std::size_t size, std::int64_t bound) {
  Divisor divisor(size);
  for (Integer& k : divisor) k = entropy.between(-bound, bound);
  return divisor;
}

DivisorSampler::DivisorSampler(Surface surface, const Deadline& deadline)
    : surface_(std::move(surface)),
      data_(surface_.data()),
      lane_limit_(fastest_plan(surface_).limit),
      holes_(known_holes(surface_, deadline)) {}

std::vector<Divisor> known_holes(const Surface& surface, const Deadline& deadline) {
  const SurfaceData& data = surface.data();
  std::vector<Divisor> holes = torsion_classes(data);
  for (std::int64_t denominator = 2; denominator <= 6 && data.family == Family::toric; ++denominator) {
    for (std::int64_t i = 1; i < denominator * denominator && !deadline.expired(); ++i) {
      holes.push_back(about_point(data, {i / denominator, i % denominator}, denominator));
    }
  }
  std::erase_if(holes, [&](const Divisor& divisor) { return deadline.expired() || h0(surface, divisor) != 0; });
  std::ranges::sort(holes);
  holes.erase(std::unique(holes.begin(), holes.end()), holes.end());
  return holes;
}

Divisor outside_facet(const Surface& surface, const Divisor& nef_generator, std::int64_t steps) {
  Divisor divisor(surface.size());
  const Curve* nearest = nullptr;
  for (const Curve& curve : surface.data().mori) {
    const Integer degree = curve.meet(nef_generator);
    if (degree == 0) add_multiple(divisor, 2 * steps, curve.coefficients);
    if (degree > 0 && (nearest == nullptr || degree < nearest->meet(nef_generator))) nearest = &curve;
  }
  if (nearest != nullptr) add_multiple(divisor, -steps, nearest->coefficients);
  return divisor;
}

Divisor DivisorSampler::nef_generator(Entropy& entropy) const {
  if (data_.family == Family::toric) {
    for (int tries = 0; tries < 100; ++tries) {
      const std::size_t rays = data_.fan.value().size();
      const std::array picks{entropy.below(rays), entropy.below(rays), entropy.below(rays)};
      if (auto found = toric_nef_generator(data_, picks[0], picks[1], picks[2])) return std::move(*found);
    }
    return dense(data_.ample.coefficients, data_.size());
  }
  const std::vector<Divisor>& pool = (data_.blows_up_plane() ? del_pezzo(data_.size() - 1) : surface_).nef_generators();
  Divisor generator = pool[entropy.early(pool.size())];
  // A nef class of the general surface is nef here once it is reflected to the right side of every (−2)-curve.
  for (auto root = data_.roots.begin(); root != data_.roots.end();) {
    const Integer degree = root->meet(generator);
    if (degree < 0) add_multiple(generator, degree, root->coefficients);
    root = degree < 0 ? data_.roots.begin() : root + 1;
  }
  return generator;
}

Divisor DivisorSampler::nef(Entropy& entropy, std::int64_t scale) const {
  Divisor divisor(data_.size());
  if (entropy.one_in(data_.size() > 20 ? 50 : 5)) {
    add_multiple(divisor, entropy.between(1, scale), data_.ample.coefficients);
  }
  for (std::size_t terms = entropy.pick(std::array{0, 1, 1, 1, 1, 2, 2, 2, 3, 4}); terms > 0; --terms) {
    const std::int64_t multiple = entropy.between(1, scale);
    add_multiple(divisor, multiple, nef_generator(entropy));
  }
  return divisor;
}

Divisor DivisorSampler::with_disjoint_curves(Entropy& entropy, std::int64_t scale, std::size_t count,
                                             std::int64_t least, std::int64_t most) const {
  Divisor divisor = nef(entropy, scale);
  std::vector<const Curve*> candidates;
  candidates.reserve(data_.curves.size());
  for (const Curve& curve : data_.curves) candidates.push_back(&curve);
  // Distinct curves meet non-negatively, so one that misses the sum of those chosen misses each.
  Divisor chosen(data_.size());
  const auto is_blocked = [&](const Curve* curve) { return curve->meet(chosen) != 0; };
  for (int misses = 0; count > 0 && !candidates.empty();) {
    const auto place = candidates.begin() + static_cast<std::ptrdiff_t>(entropy.early(candidates.size()));
    const Curve& curve = **place;
    candidates.erase(place);
    misses = is_blocked(&curve) ? misses + 1 : 0;
    // Clearing them out after every choice would be quadratic on a large fan.
    if (misses >= 3) std::erase_if(candidates, is_blocked);
    if (misses > 0) continue;
    const Integer to_wall = floor_div(curve.meet(divisor), -curve.square);
    add_multiple(divisor, to_wall + entropy.between(least, most), curve.coefficients);
    add_multiple(chosen, 1, curve.coefficients);
    --count;
  }
  return divisor;
}

Divisor DivisorSampler::near_walls(Entropy& entropy, std::int64_t scale) const {
  return with_disjoint_curves(entropy, scale, 1 + entropy.below(data_.picard_rank), 0, scale);
}

Divisor DivisorSampler::with_any_curves(Entropy& entropy, std::int64_t scale) const {
  Divisor divisor = nef(entropy, scale);
  for (std::size_t terms = 1 + entropy.below(data_.picard_rank + 1); terms > 0; --terms) {
    const std::int64_t multiple = entropy.between(1, 2 * scale);
    add_multiple(divisor, multiple, data_.mori[entropy.early(data_.mori.size())].coefficients);
  }
  return divisor;
}

Divisor DivisorSampler::typical(Entropy& entropy, std::int64_t scale) const {
  if (entropy.one_in(10)) return uniform(entropy, data_.size(), 5 * scale);
  const Divisor effective = entropy.one_in(2) ? near_walls(entropy, scale) : with_any_curves(entropy, scale);
  return entropy.one_in(2) ? effective : minus(data_.canonical, effective);
}

Divisor DivisorSampler::near_hole(Entropy& entropy) const {
  if (!holes_.empty() && (!data_.fan || entropy.one_in(2))) return entropy.pick(holes_);
  const std::int64_t denominator = entropy.between(2, 12);
  return about_point(data_, uniform(entropy, 2, denominator), denominator);
}

Draw DivisorSampler::labelled_effective(Divisor divisor) const {
  const auto negative =
      std::ranges::count_if(data_.curves, [&](const Curve& curve) { return curve.meet(divisor) < 0; });
  if (negative == 0) return {std::move(divisor), "nef"};
  return {std::move(divisor), "negative-curves-" + (negative > 8 ? "9+" : std::to_string(negative))};
}

Draw DivisorSampler::small(Entropy& entropy) const {
  const std::int64_t scale = entropy.pick(std::array{1, 1, 1, 2, 2, 3, 6, 20});
  switch (entropy.below(12)) {
    case 0:
    case 1: return {nef(entropy, scale), "nef"};
    case 2:
    case 3:
    case 4:
      return labelled_effective(
          with_disjoint_curves(entropy, scale, 1 + entropy.below(data_.picard_rank), 1, scale + 1));
    case 5: return labelled_effective(with_any_curves(entropy, scale));
    case 6: {
      Divisor divisor = with_disjoint_curves(entropy, scale, 1 + entropy.below(3), 0, 0);
      if (std::ranges::none_of(data_.mori, [&](const Curve& curve) { return curve.meet(divisor) == 0; })) {
        return labelled_effective(std::move(divisor));
      }
      return {std::move(divisor), "wall"};
    }
    case 7:
    case 8: {
      const Divisor generator = nef_generator(entropy);
      return {outside_facet(surface_, generator, entropy.between(1, 3)), "outside-mori-cone"};
    }
    case 9:
      if (data_.family == Family::toric || !holes_.empty()) {
        Divisor divisor = near_hole(entropy);
        if (h0(surface_, divisor) == 0) return {std::move(divisor), "hole"};
        return labelled_effective(std::move(divisor));
      }
      return labelled_effective(near_walls(entropy, scale));
    default: return {uniform(entropy, data_.size(), entropy.pick(std::array{1, 2, 3, 6, 20})), "uniform"};
  }
}

/// A small case stretched, so that it keeps its place among the cones, and then nudged.
Draw DivisorSampler::large(Entropy& entropy) const {
  const int bits = entropy.pick(std::array{0, 15, 15, 31, 31, 53, 53, 63, 63, 64, 100, 200});
  const Integer size = bits == 0 && lane_limit_ > 0 ? Integer(lane_limit_) : power(2, bits == 0 ? 15 : bits);
  Divisor divisor;
  if (entropy.one_in(4)) {
    divisor = times(size, uniform(entropy, data_.size(), 1));
    divisor[entropy.below(divisor.size())] = size;
  } else {
    divisor = small(entropy).divisor;
    if (height(divisor) == 0) divisor = dense(data_.ample.coefficients, data_.size());
    const Integer factor = floor_div(size, height(divisor)) + entropy.between(0, 1);
    divisor = times(factor, std::move(divisor));
  }
  divisor = plus(std::move(divisor), entropy.one_in(2) ? near_walls(entropy, 1) : uniform(entropy, data_.size(), 2));
  const std::size_t found = mpz_sizeinbase(height(divisor).mpz().get_mpz_t(), 2);
  for (const std::size_t edge : {15, 31, 53, 63}) {
    if (found + 2 >= edge && found <= edge + 2) return {std::move(divisor), "magnitude-2^" + std::to_string(edge)};
  }
  return {std::move(divisor), found > 65 ? "magnitude-beyond" : "magnitude-other"};
}

Draw DivisorSampler::from_some_stratum(Entropy& entropy) const {
  const bool is_large = entropy.one_in(5);
  Draw draw = is_large ? large(entropy) : small(entropy);
  if (entropy.one_in(5)) {
    draw.divisor = minus(data_.canonical, draw.divisor);
    if (!is_large) draw.stratum = "serre-dual";
  }
  if (data_.is_redundant() && !is_large && entropy.one_in(3)) {
    const Divisor m = uniform(entropy, 2, 2);
    const Fan& fan = data_.fan.value();
    for (std::size_t i = 0; i < fan.size(); ++i) {
      add_multiple(draw.divisor, m[0] * fan.rays[i].x + m[1] * fan.rays[i].y, fan.classes[i]);
    }
  }
  return draw;
}

Draw DivisorSampler::any(Entropy& entropy, const std::optional<Integer>& cap) const {
  for (int tries = 0; tries < 20; ++tries) {
    Draw draw = from_some_stratum(entropy);
    if (!cap || height(draw.divisor) <= *cap) return draw;
  }
  return {uniform(entropy, data_.size(), std::min(cap.value_or(20), Integer(20)).word()), "uniform"};
}

}  // namespace nefcheck
