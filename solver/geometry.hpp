// A surface's cones, shift and cohomology as formulas.
#pragma once

#include <set>

#include "properties/language/statement.hpp"
#include "properties/language/symmetry.hpp"
#include "properties/targets.hpp"
#include "solver/terms.hpp"

namespace nefcheck {

/// The claim has a part that Z3 cannot be given. The message names it.
class NotLowerable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct SymbolicDivisor {
  std::vector<Term> k;
  /// The a, if this is aD + bK. Then it lies in a known Weyl chamber whenever D does.
  std::optional<Integer> multiple;
};

/// How a formula will be used. One that is only ever asserted may bring in new variables as witnesses.
enum class Use : std::uint8_t { asserted, exact };

/// What is taken to be known of the words.
enum class Knowledge : std::uint8_t {
  formula,    ///< Their meanings, with the paper's formula for h⁰.
  vanishing,  ///< The same, but of h⁰ only that it is the index on the nef cone, and 0 at K less a nef class.
  nothing,
};

class Geometry {
 public:
  /// For the family Fn, the surface has a symbolic n ≥ 1. D is confined to one chamber of the symmetry.
  /// Where the terms know only logic, the cones get arbitrary generators, so that nothing follows from their values.
  Geometry(Terms& terms, const Target& target, Symmetry symmetry, Knowledge knowledge = Knowledge::formula);

  [[nodiscard]] const Surface& surface() const { return surface_; }
  [[nodiscard]] const Term& n() const { return n_; }
  [[nodiscard]] const SymbolicDivisor& canonical() const { return canonical_; }
  const std::vector<SymbolicDivisor>& members(Op range);
  /// D, in new variables.
  SymbolicDivisor free_divisor();
  /// A further divisor, which no symmetry confines.
  SymbolicDivisor other_divisor(const std::string& prefix);
  /// What is assumed of n and of D.
  z3::expr domain(const SymbolicDivisor& divisor);

  Term intersect(const SymbolicDivisor& a, const SymbolicDivisor& b);
  Term index(const SymbolicDivisor& divisor);
  Term h(int q, const SymbolicDivisor& divisor);
  SymbolicDivisor shift(const SymbolicDivisor& divisor);
  /// In the Mori cone: a positive multiple of P, and that multiple.
  std::pair<SymbolicDivisor, Term> positive_part(const SymbolicDivisor& divisor);
  SymbolicDivisor combine(const SymbolicDivisor& a, const Term& factor, const SymbolicDivisor& b);
  [[nodiscard]] SymbolicDivisor constant(const Divisor& divisor) const;
  /// A vector that depends on the surface, and on Fₙ linearly on n.
  SymbolicDivisor of_surface(const std::function<Divisor(const Surface&)>& vector) {
    return through(vector(surface_), vector(next_ ? *next_ : surface_));
  }
  z3::expr same_class(const SymbolicDivisor& a, const SymbolicDivisor& b, bool wanted);
  // Whether the predicate has the wanted value.
  z3::expr effective(const SymbolicDivisor& divisor, bool wanted, Use use);
  z3::expr in_mori_cone(const SymbolicDivisor& divisor, bool wanted, Use use);
  z3::expr nef(const SymbolicDivisor& divisor, bool wanted);
  z3::expr ample(const SymbolicDivisor& divisor, bool wanted);
  z3::expr big(const SymbolicDivisor& divisor, bool wanted);
  [[nodiscard]] Knowledge knowledge() const { return knowledge_; }

  /// What the formulas so far lean on: theorems and data taken on trust, definitions of words, and reductions.
  std::set<std::string> assumptions, definitions, reductions;
  std::vector<z3::expr> facts;  ///< What Knowledge::vanishing adds to the formulas.

 private:
  /// The lowest degree on a range is at least `least`, or, if not wanted, below it.
  z3::expr degrees_at_least(const SymbolicDivisor& divisor, Op range, int least, bool wanted);
  Term sections(const SymbolicDivisor& divisor);
  [[nodiscard]] bool has_arbitrary(Op range) const;
  std::vector<Divisor> generators(Op range, const SymbolicDivisor& divisor);
  /// Joins the data of F1 and F2 into that of Fn, in which it is linear.
  SymbolicDivisor through(const Divisor& first, const Divisor& second);

  Terms& terms_;
  Surface surface_;
  Knowledge knowledge_;
  std::map<std::vector<decltype(Term::terms)>, Term> unknown_sections_;
  std::optional<Surface> next_;
  Term n_;
  std::vector<SymbolicDivisor> form_;
  SymbolicDivisor canonical_;
  std::vector<Divisor> walls_;
  std::map<Op, std::vector<SymbolicDivisor>> members_;
};

}  // namespace nefcheck
