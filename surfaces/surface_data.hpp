// What a surface is made of. Internal: the other folders read it, users of the library do not.
#pragma once

#include <array>
#include <mutex>
#include <optional>

#include "surfaces/lattice.hpp"

namespace nefcheck {

enum class Family : std::uint8_t { plane, hirzebruch, del_pezzo, toric, weak, custom };

struct Curve {
  SparseVector coefficients;
  SparseVector dual;  ///< The linear form D ↦ D·C.
  Integer square;

  [[nodiscard]] Integer meet(const Divisor& divisor) const { return dot(dual, divisor); }
  [[nodiscard]] Integer meet(const Curve& other) const { return dot(dual, other.coefficients); }
};

struct Ray {
  Integer x, y;
  auto operator<=>(const Ray&) const = default;
};

inline Integer cross(const Ray& a, const Ray& b) { return a.x * b.y - a.y * b.x; }

/// The fan of a toric surface, and the way between its basis and its rays.
struct Fan {
  std::vector<Ray> rays;              ///< Anticlockwise.
  std::vector<Integer> squares;       ///< The self-intersection of each ray's curve.
  std::vector<SparseVector> classes;  ///< The class of each ray's curve.
  std::vector<SparseVector> lift;     ///< For each ray, the linear form that gives its coefficient in a representative.

  [[nodiscard]] std::size_t size() const { return rays.size(); }
  [[nodiscard]] std::size_t next(std::size_t i) const { return i + 1 == size() ? 0 : i + 1; }
  [[nodiscard]] std::size_t previous(std::size_t i) const { return (i == 0 ? size() : i) - 1; }
};

using PlanePoint = std::array<Integer, 3>;

struct SurfaceData {
  std::string name;
  Family family = Family::custom;
  /// The twist of Fₙ, the number of points of a blow-up of the plane, the number of rays of a fan, else the rank.
  Integer n;
  std::vector<std::string> basis;
  std::size_t picard_rank = 0;
  std::vector<SparseVector> form;
  Divisor canonical;
  Integer chi = 1;
  std::vector<Curve> curves;  ///< Every irreducible curve of negative square.
  std::vector<Curve> mori;
  Curve ample;
  bool nef_vanishing = true;

  std::optional<Fan> fan;
  std::vector<Curve> roots;        ///< The (−2)-curves of a weak del Pezzo surface.
  std::vector<PlanePoint> points;  ///< Where they were given.

  struct Lazy {
    std::mutex mutex;
    std::optional<std::vector<Divisor>> nef_generators;
  };
  std::shared_ptr<Lazy> lazy = std::make_shared<Lazy>();

  [[nodiscard]] std::size_t size() const { return basis.size(); }
  /// Whether the basis is l, e1, …, en.
  [[nodiscard]] bool blows_up_plane() const {
    return family == Family::plane || family == Family::del_pezzo || family == Family::weak;
  }
  /// Whether there is one coefficient per ray, so that a class has many representatives.
  [[nodiscard]] bool is_redundant() const { return size() != picard_rank; }
  /// Needs the form.
  [[nodiscard]] Curve curve(SparseVector coefficients) const;
  [[nodiscard]] Curve curve(const Divisor& coefficients) const { return curve(sparse(coefficients)); }
};

/// Throws InputError unless the divisor has one coefficient for each name in the basis.
void require_size(const Surface& surface, std::size_t coefficients);
/// k0, k1, … on blow-ups of the plane, else k1, k2, …
std::vector<std::string> coefficient_names(const Surface& surface);
/// A representative of the class, with one coefficient per ray of the fan.
Divisor ray_coefficients(const Fan& fan, const Divisor& divisor);
/// The class of a sum of the rays' curves.
Divisor class_of_rays(const SurfaceData& surface, const Divisor& coefficients);
/// Whether every curve has square ≥ −1, or the surface is some Fₙ: then one shift makes an effective divisor nef.
bool one_shift_suffices(const Surface& surface);

}  // namespace nefcheck
