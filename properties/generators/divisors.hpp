// Divisors built from the cones. The benchmarks' inputs come from here too, so a change here changes what they time.
#pragma once

#include "properties/generators/entropy.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

class DivisorSampler {
 public:
  /// Throws InputError if the family has no sampler.
  explicit DivisorSampler(Surface surface);

  [[nodiscard]] const Surface& surface() const { return surface_; }

  Divisor nef_generator(Entropy& entropy) const { return draw_nef_generator_(surface_, entropy); }
  /// A sum of a few nef generators, each taken up to `scale` times.
  Divisor nef(Entropy& entropy, std::int64_t scale) const;
  /// A nef divisor plus up to `count` disjoint curves, each taken from `least` to `most` times beyond its wall.
  Divisor with_disjoint_curves(Entropy& entropy, std::int64_t scale, std::size_t count, std::int64_t least,
                               std::int64_t most) const;
  /// The same with any number of curves, on a wall or up to `scale` beyond it.
  Divisor near_walls(Entropy& entropy, std::int64_t scale) const;
  /// A nef divisor plus Mori generators, which may meet.
  Divisor with_any_curves(Entropy& entropy, std::int64_t scale) const;
  /// Mostly effective or dual to effective, as benchmarks need.
  Divisor typical(Entropy& entropy, std::int64_t scale) const;

 private:
  Surface surface_;
  const SurfaceData& data_;
  Divisor (*draw_nef_generator_)(const Surface&, Entropy&);
};

Divisor uniform(Entropy& entropy, std::size_t size, std::int64_t bound);

/// `steps` beyond the middle of the Mori cone's facet that is dual to this nef generator.
Divisor outside_facet(const Surface& surface, const Divisor& nef_generator, std::int64_t steps);

}  // namespace nefcheck
