// What the Enriques–Kodaira classification says of χ(O). The Zariski decomposition of K gives the Kodaira dimension,
// and Noether's formula gives h¹¹ = 10χ − K² + 2q, which bounds the Picard rank and equals it where p_g = 0.
#include "surfaces/families/classification.hpp"

#include <nefcheck/cohomology.hpp>

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

class ChiCheck {
 public:
  explicit ChiCheck(const Surface& surface)
      : data_(surface.data()), chi_(data_.chi), square_(intersect(surface, surface.canonical(), surface.canonical())) {}

  void ruled() const {
    const std::string kind = "K is outside the Mori cone, so the surface is rational or ruled";
    require(chi_ <= 1, kind + ", with chi <= 1");
    const Integer rank = h11(1 - chi_);
    // One class may stand for part of a larger lattice, as the diagonal does on the quadric.
    const bool fits = data_.picard_rank == 1 ? rank >= (chi_ == 1 ? 1 : 2) : rank == data_.picard_rank;
    require(fits, kind + ", and by Noether's formula its Picard rank would be " + shorten(rank.str()));
  }

  void of_dimension_zero() const {
    const std::string kind = "the surface has Kodaira dimension 0";
    require(chi_ >= 0 && chi_ <= 2, kind + ", so chi is 2 (K3), 1 (Enriques) or 0 (abelian or bielliptic)");
    const Integer most = h11(chi_ == 0 ? 2 : 0);
    require(most >= data_.picard_rank, kind + ", and its Picard rank would be at most " + most.str());
    // Once an Enriques surface has a negative curve, such curves span its lattice.
    require(chi_ != 1 || data_.curves().empty() || most == data_.picard_rank,
            kind + ", and an Enriques surface would have Picard rank " + most.str() + "; a K3 surface has chi = 2");
    require(chi_ != 0 || data_.curves().empty() || square_ < 0,
            kind + ", and an abelian or bielliptic surface has no negative curve; a K3 surface has chi = 2");
  }

  void elliptic() const { require(chi_ >= 0, "the surface has Kodaira dimension 1, so chi >= 0"); }

  /// The volume of K is K² of the minimal model.
  void of_general_type(const Rational& volume) const {
    const std::string kind =
        "the surface is of general type, with K.K = " + shorten(volume.get_str()) + " on its minimal model";
    require(volume <= (9 * chi_).rational(), kind + ", and the Bogomolov-Miyaoka-Yau inequality needs K.K <= 9 chi");
    require(volume >= (2 * chi_ - 6).rational(), kind + ", and Noether's inequality needs K.K >= 2 chi - 6");
  }

 private:
  [[nodiscard]] Integer h11(const Integer& irregularity) const { return 10 * chi_ - square_ + 2 * irregularity; }

  void require(bool condition, const std::string& cause) const {
    if (condition) return;
    throw InputError("chi = " + shorten(chi_.str()) + " is impossible: " + cause +
                     ". Note that chi is 1 - q + p_g, not the Euler number");
  }

  const SurfaceData& data_;
  Integer chi_, square_;
};

}  // namespace

void require_possible_chi(const Surface& surface) {
  const ChiCheck check(surface);
  const auto canonical = zariski_decomposition(surface, surface.canonical());
  if (!canonical) return check.ruled();
  if (canonical->volume > 0) return check.of_general_type(canonical->volume);
  return height(primitive(canonical->positive)) == 0 ? check.of_dimension_zero() : check.elliptic();
}

}  // namespace nefcheck
