#include "surfaces/families/family.hpp"

#include "support/text.hpp"
#include "surfaces/double_description.hpp"
#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/kernels/exact.hpp"
#include "surfaces/kernels/lanes.hpp"

namespace nefcheck {
namespace {

SparseVector scan_known_curves(const SurfaceData& data, const Divisor& divisor) {
  SparseVector degrees;
  for (std::size_t i = 0; i < data.known_curves.size(); ++i) {
    Integer degree = data.known_curves[i].meet(divisor);
    if (degree < 0) degrees.emplace_back(i, std::move(degree));
  }
  return degrees;
}

IntegerRows forms_of(const std::vector<Curve>& curves, std::size_t size, IntegerRows forms = {}) {
  for (const Curve& curve : curves) forms.push_back(dense(curve.dual, size));
  return forms;
}

std::vector<Divisor> dual_of_mori_cone(const SurfaceData& data) {
  return extreme_rays(forms_of(data.mori(), data.size()));
}

/// The pull-backs of a line and the conics: each contracts a maximal set of curves.
std::vector<Divisor> lines_and_conics(const SurfaceData& data) {
  const Divisor line = unit(data.size(), 0);
  return weyl_orbits({line, minus(line, unit(data.size(), 1))});
}

/// The nef cone of the general surface, cut by the (−2)-curves.
std::vector<Divisor> general_cone_cut_by_roots(const SurfaceData& data) {
  const Surface& general = del_pezzo(data.size() - 1);
  const IntegerRows known = forms_of(general.data().mori(), data.size());
  return extreme_rays(forms_of(data.roots, data.size(), known), known.size(), general.nef_generators());
}

std::string describe_blow_up(const SurfaceData& data) {
  if (data.n == 0) return "the plane";
  return "the plane blown up in " + count_of(data.size() - 1, "point") +
         (data.roots.empty() ? "" : ", of type " + singularity_type(data.roots));
}

std::string describe_hirzebruch(const SurfaceData& /*data*/) { return "a Hirzebruch surface"; }

std::string describe_fan(const SurfaceData& data) {
  return "the toric surface with " + count_of(data.fan.value().size(), "ray");
}

constexpr Kernel kCremona{
    "Cremona reduction",
    [](const SurfaceData& data, const Divisor& divisor) { return h0_by_cremona(data.roots, divisor); }, cremona_plan};

constexpr Kernel kPolygon{"the toric kernel",
                          [](const SurfaceData& data, const Divisor& divisor) {
                            return h0_by_polygon(data.fan.value().rays, ray_coefficients(data.fan.value(), divisor));
                          },
                          toric_plan};

constexpr std::string_view kKawamataViehweg = "Kawamata-Viehweg vanishing, since -K is nef and big";
constexpr std::string_view kDemazure = "Demazure vanishing";

constexpr FamilyTraits kPlane{.word = "p2",
                              .blows_up_plane = true,
                              .vanishing_theorem = kKawamataViehweg,
                              .kernel = kCremona,
                              .lists_every_curve = true,
                              .curves_negative_on = scan_known_curves,
                              .nef_generators = dual_of_mori_cone,
                              .describe = describe_blow_up};

constexpr FamilyTraits kHirzebruch{.word = "hirzebruch",
                                   .has_section_and_fibre = true,
                                   .vanishing_theorem = kDemazure,
                                   .kernel = kPolygon,
                                   .lists_every_curve = true,
                                   .curves_negative_on = scan_known_curves,
                                   .nef_generators = dual_of_mori_cone,
                                   .describe = describe_hirzebruch};

constexpr FamilyTraits kDelPezzo{.word = "delpezzo",
                                 .blows_up_plane = true,
                                 .has_weyl_symmetry = true,
                                 .vanishing_theorem = kKawamataViehweg,
                                 .kernel = kCremona,
                                 .lists_every_curve = true,
                                 .curves_negative_on = scan_known_curves,
                                 .nef_generators = lines_and_conics,
                                 .describe = describe_blow_up};

constexpr FamilyTraits kToric{.word = "toric",
                              .vanishing_theorem = kDemazure,
                              .kernel = kPolygon,
                              .lists_every_curve = true,
                              .curves_negative_on = scan_known_curves,
                              .nef_generators = toric_nef_generators,
                              .has_many_nef_generators = true,
                              .describe = describe_fan};

constexpr FamilyTraits kWeak{.word = "weak",
                             .blows_up_plane = true,
                             .vanishing_theorem = kKawamataViehweg,
                             .kernel = kCremona,
                             .lists_every_curve = true,
                             .curves_negative_on = scan_known_curves,
                             .nef_generators = general_cone_cut_by_roots,
                             .describe = describe_blow_up};

constexpr FamilyTraits kCustom{.word = "custom",
                               .is_stated_by_user = true,
                               .lists_every_curve = true,
                               .curves_negative_on = scan_known_curves,
                               .nef_generators = dual_of_mori_cone};

/// Null beyond the last family.
const FamilyTraits* row_of(Family family) {
  switch (family) {
    case Family::plane: return &kPlane;
    case Family::hirzebruch: return &kHirzebruch;
    case Family::del_pezzo: return &kDelPezzo;
    case Family::toric: return &kToric;
    case Family::weak: return &kWeak;
    case Family::custom: return &kCustom;
  }
  return nullptr;
}

}  // namespace

const FamilyTraits& traits_of(Family family) {
  const FamilyTraits* row = row_of(family);
  if (row == nullptr) throw std::logic_error("a family has no traits");
  return *row;
}

std::vector<Family> all_families() {
  std::vector<Family> families;
  while (row_of(static_cast<Family>(families.size())) != nullptr)
    families.push_back(static_cast<Family>(families.size()));
  return families;
}

std::optional<Family> family_with_word(std::string_view word) {
  for (const Family family : all_families()) {
    if (traits_of(family).word == word) return family;
  }
  return std::nullopt;
}

}  // namespace nefcheck
