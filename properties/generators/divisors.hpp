// Divisors built from the cones. Uniform draws almost never meet the cases that matter.
#pragma once

#include "properties/generators/entropy.hpp"
#include "support/deadline.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

struct Draw {
  Divisor divisor;
  std::string stratum;  ///< Checked against the divisor, not merely intended.
};

class DivisorSampler {
 public:
  explicit DivisorSampler(Surface surface, const Deadline& deadline = {});

  [[nodiscard]] const std::vector<Divisor>& holes() const { return holes_; }

  /// From any stratum, with no coefficient above the cap.
  Draw any(Entropy& entropy, const std::optional<Integer>& cap = std::nullopt) const;
  /// A nef divisor plus disjoint curves, on a wall or up to `scale` beyond it.
  Divisor near_walls(Entropy& entropy, std::int64_t scale) const;
  /// Mostly effective or dual to effective, as benchmarks need.
  Divisor typical(Entropy& entropy, std::int64_t scale) const;

 private:
  Draw from_some_stratum(Entropy& entropy) const;
  Draw small(Entropy& entropy) const;
  Draw large(Entropy& entropy) const;
  Divisor nef_generator(Entropy& entropy) const;
  Divisor nef(Entropy& entropy, std::int64_t scale) const;
  Divisor with_disjoint_curves(Entropy& entropy, std::int64_t scale, std::size_t count, std::int64_t least,
                               std::int64_t most) const;
  Divisor with_any_curves(Entropy& entropy, std::int64_t scale) const;
  Divisor near_hole(Entropy& entropy) const;
  [[nodiscard]] Draw labelled_effective(Divisor divisor) const;

  Surface surface_;
  const SurfaceData& data_;
  std::int32_t lane_limit_;
  std::vector<Divisor> holes_;
};

/// Classes of the Mori cone with no section: from characters with small denominators, or fractions of (−2)-curves.
/// Those that are found by the deadline.
std::vector<Divisor> known_holes(const Surface& surface, const Deadline& deadline = {});

Divisor uniform(Entropy& entropy, std::size_t size, std::int64_t bound);
/// `steps` beyond the middle of the Mori cone's facet that is dual to this nef generator.
Divisor outside_facet(const Surface& surface, const Divisor& nef_generator, std::int64_t steps);

}  // namespace nefcheck
