// Which two-dimensional slice of the Picard lattice is drawn, and what its axes are called.
#include "reports/pictures/slices.hpp"

#include <algorithm>

#include "surfaces/linear_algebra.hpp"
#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

constexpr int kLargestTick = 9999;

Divisor axis_of(const Notation& notation, std::size_t i) { return dense(notation.axis(i), notation.surface().size()); }

/// The coordinate that the direction raises by one, if it changes no other.
std::optional<std::size_t> coordinate_along(const Notation& notation, const Divisor& direction) {
  const SparseVector shown = sparse(notation.shown(direction));
  return shown.size() == 1 && shown[0].second == 1 ? std::optional(shown[0].first) : std::nullopt;
}

}  // namespace

Divisor degrees_of(const Surface& surface, const Divisor& divisor) {
  return dense(surface.data().curve(divisor).dual, surface.size());
}

bool are_independent(const Surface& surface, const Divisor& a, const Divisor& b) {
  return independent_rows({degrees_of(surface, a), degrees_of(surface, b)}).size() == 2;
}

Slice default_slice(const Notation& notation) {
  const std::size_t size = notation.surface().size();
  Slice slice{Divisor(size), axis_of(notation, 0), Divisor(size)};
  for (std::size_t i = 1; i < size && height(slice.up) == 0; ++i) {
    if (are_independent(notation.surface(), slice.across, axis_of(notation, i))) slice.up = axis_of(notation, i);
  }
  return slice;
}

Slice slice_around(const Notation& notation, const Divisor& divisor) {
  Slice slice = default_slice(notation);
  const Divisor shown = notation.shown(divisor);
  Integer largest;
  for (std::size_t i = 1; i < shown.size(); ++i) {
    if (abs(shown[i]) <= largest || !are_independent(notation.surface(), slice.across, axis_of(notation, i))) continue;
    largest = abs(shown[i]);
    slice.up = axis_of(notation, i);
  }
  slice.origin = divisor;
  slice.bound = 5;
  slice.marks_origin = true;
  return slice;
}

std::optional<int> degree_named_in(std::string_view text) {
  const std::string compact = replace_all(text, " ", "");
  for (const auto& [word, degree] :
       {std::pair("h1", 1), {"acyclic", 1}, {"immaculate", 1}, {"h2", 2}, {"h0", 0}, {"effective", 0}}) {
    if (compact.find(std::string(word) + "(D)") != std::string::npos) return degree;
  }
  return std::nullopt;
}

SliceLabels labels_of(const Notation& notation, const Slice& slice) {
  const Surface& surface = notation.surface();
  const bool is_line = height(slice.up) == 0;
  const auto across = coordinate_along(notation, slice.across);
  const auto up = coordinate_along(notation, slice.up);
  if (!across || (!up && !is_line)) {
    const auto steps_along = [&](const Divisor& direction) {
      return "steps of " + format_divisor(surface, direction) + " from the centre";
    };
    return {steps_along(slice.across), is_line ? "" : steps_along(slice.up),
            height(slice.origin) == 0 ? "" : ", around " + format_divisor(surface, slice.origin)};
  }
  Divisor rest = notation.shown(slice.origin);
  const auto axis = [&](std::size_t i) {
    const std::string name =
        notation.changes_coordinates() ? notation.coordinate_names()[i] : "coefficient of " + surface.basis()[i];
    const Integer centre = std::exchange(rest[i], 0);
    if (abs(centre) <= kLargestTick) return Axis(name, centre);
    return Axis(name + (centre > 0 ? ", less " : ", plus ") + shorten(abs(centre).str(), 30));
  };
  SliceLabels labels{axis(*across), is_line ? Axis("") : axis(*up), ""};
  if (height(rest) != 0) labels.remark = ", with " + format_divisor(surface, notation.native(rest)) + " added";
  return labels;
}

}  // namespace nefcheck
