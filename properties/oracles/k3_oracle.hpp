// h⁰ on a K3 surface, with no walk through hyperbolic space and no list of curves.
#pragma once

#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// On the elliptic surface with a section, in the basis S, F: by pushing forward to the base. Nothing on any other.
std::optional<Integer> sections_by_push_forward(const SurfaceData& surface, const Divisor& divisor);

/// The number of points of the del Pezzo surface of which this is the double cover, in that one's basis.
std::optional<std::size_t> covered_del_pezzo(const SurfaceData& surface);

/// Lists every root up to the divisor's degree, and removes the lowest that is negative on it, one copy at a time.
class RootsByDegree {
 public:
  explicit RootsByDegree(Surface surface);
  /// Nothing if the list takes more than `budget` steps.
  std::optional<Integer> h0(Divisor divisor, std::size_t budget);

 private:
  struct Listing {
    std::size_t steps = 0;
    std::vector<Curve> roots;  ///< By degree.
  };

  const Listing& up_to(const Integer& degree, std::size_t budget);
  void descend(std::size_t level, const Rational& room, std::size_t budget, Listing& listing);

  Surface surface_;
  /// The definite form is Σ pivots[i] (x[i] + Σ slopes[i][j] x[j])², over j > i.
  std::vector<Rational> pivots_;
  std::vector<std::vector<Rational>> slopes_;
  Divisor x_;
  std::map<std::pair<Integer, std::size_t>, Listing> listings_;
};

}  // namespace nefcheck
