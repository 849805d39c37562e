// The paper's formula as someone would first code it, with every step open to replacement by a faulty one.
#pragma once

#include "properties/implementations/implementation.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

struct Textbook {
  using Filter = std::function<Integer(const Integer&)>;
  using DivisorMap = std::function<Divisor(const Surface&, const Divisor&)>;
  static Integer unchanged(const Integer& value) { return value; }

  Filter input = unchanged;   ///< On each coefficient.
  Filter degree = unchanged;  ///< On each D·C.
  Filter output = unchanged;  ///< On each dimension.
  std::function<bool(const Surface&, const Divisor&)> in_cone = in_mori_cone;
  std::function<bool(const Surface&, std::size_t)> knows_curve = [](const Surface&, std::size_t) { return true; };
  /// From D·C and C²; 0 to leave the curve alone.
  std::function<Integer(const Integer&, const Integer&)> multiple = [](const Integer& q, const Integer& square) {
    return q < 0 ? ceil_div(q, square) : 0;
  };
  std::size_t curves_per_step = SIZE_MAX;
  std::optional<std::size_t> max_steps;
  std::function<Integer(const Surface&, const Divisor&)> index = nefcheck::index;
  /// h⁰ of a class in the cone whose shifts leave it.
  Integer at_hole = 0;
  DivisorMap dual = [](const Surface& surface, const Divisor& divisor) { return minus(surface.canonical(), divisor); };
  /// From h⁰, h² and the index.
  std::function<Integer(const Integer&, const Integer&, const Integer&)> middle =
      [](const Integer& first, const Integer& last, const Integer& euler) { return first + last - euler; };

  /// Elsewhere this is not the formula, and its implementation answers as the core does.
  static bool applies_to(const Surface& surface);

  [[nodiscard]] Divisor shift(const Surface& surface, const Divisor& divisor) const;
  [[nodiscard]] std::optional<Divisor> stable(const Surface& surface, Divisor divisor) const;
  [[nodiscard]] Integer h(int q, const Surface& surface, Divisor divisor) const;
  [[nodiscard]] Implementation implementation(std::string name) const;
};

}  // namespace nefcheck
