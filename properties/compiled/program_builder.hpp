// Builds a lane program, and keeps a bound on every register. Where a step could overflow, its operands are first
// confined to a range in which it cannot, and the rows outside that range are given up.
#pragma once

#include <map>

#include "surfaces/kernels/lane_program.hpp"

namespace nefcheck {

/// Thrown for what the lanes cannot compute on any row.
struct Inexpressible {};

/// A constant plus multiples of registers. It costs no step until something needs it in a register.
struct LaneTerm {
  Integer constant;
  SparseVector multiples;

  LaneTerm() = default;
  LaneTerm(int value) : constant(value) {}
  LaneTerm(Integer value, SparseVector registers = {}) : constant(std::move(value)), multiples(std::move(registers)) {}

  [[nodiscard]] bool is_constant() const { return multiples.empty(); }
  bool operator==(const LaneTerm&) const = default;

  /// Throws Inexpressible where a number leaves a machine word.
  LaneTerm& add(const Integer& factor, const LaneTerm& other);
  friend LaneTerm operator+(LaneTerm a, const LaneTerm& b) { return std::move(a.add(1, b)); }
  friend LaneTerm operator-(LaneTerm a, const LaneTerm& b) { return std::move(a.add(-1, b)); }
  [[nodiscard]] LaneTerm times(const Integer& factor) const { return LaneTerm().add(factor, *this); }
};

using LaneTerms = std::vector<LaneTerm>;

class ProgramBuilder {
 public:
  /// The program gives up on a row with an entry beyond the reach.
  ProgramBuilder(std::size_t columns, const Integer& reach);

  /// Column j is the register kFirstRegister + j.
  [[nodiscard]] const LaneTerms& columns() const { return columns_; }

  /// The same value as a constant, or as one register.
  LaneTerm settled(const LaneTerm& term);
  LaneTerm product(const LaneTerm& a, const LaneTerm& b);
  /// Rounded down. `below` must be positive on the rows that count.
  LaneTerm quotient(const LaneTerm& above, const LaneTerm& below);
  LaneTerm least(const LaneTerm& a, const LaneTerm& b) { return extreme(LaneOp::least, a, b); }
  LaneTerm greatest(const LaneTerm& a, const LaneTerm& b) { return extreme(LaneOp::greatest, a, b); }

  // A truth value is 0 or 1.
  LaneTerm is_negative(const LaneTerm& value);
  LaneTerm is_zero(const LaneTerm& value);
  LaneTerm select(const LaneTerm& condition, const LaneTerm& if_true, const LaneTerm& if_false);
  void give_up(const LaneTerm& condition);

  /// A step of a kernel, with a bound for each of its outputs.
  LaneTerms call(LaneOp op, const LaneTerms& inputs, const std::vector<std::int64_t>& bounds);

  /// What `body` builds counts only where the condition is true, and is passed over if that is nowhere. Its result
  /// means nothing on the other rows.
  template <class Body>
  auto where(const LaneTerm& condition, Body body) {
    if (condition.is_constant() && condition.constant != 0) return body();
    enter(condition);
    auto result = body();
    leave();
    return result;
  }

  [[nodiscard]] Register mask() const { return scopes_.back().mask; }
  /// Whether what was built under that mask may be used here.
  [[nodiscard]] bool is_open(Register mask) const;

  struct Mark {
    std::size_t steps, scopes;
    bool operator==(const Mark&) const = default;
  };
  [[nodiscard]] Mark mark() const { return {steps_.size(), scopes_.size()}; }
  /// Forgets what was built since then.
  void roll_back(const Mark& mark);
  /// Then it takes no more steps, but for giving up.
  [[nodiscard]] bool is_full() const;
  /// Whether it gives up on every row.
  [[nodiscard]] bool is_futile() const { return futile_from_.has_value(); }

  /// Fills in the steps, with registers reused so that they stay in the cache.
  void finish(const LaneTerms& results, LaneProgram& program);

 private:
  struct Scope {
    Register mask;
    std::size_t entry;  ///< The step that enters it.
  };
  using Signature = std::tuple<LaneOp, std::vector<Register>, std::vector<std::int32_t>, std::int32_t>;

  /// Reuses an equal step, if one is open.
  std::vector<Register> emit(LaneStep step, const std::vector<std::int64_t>& bounds);
  LaneTerm emit_term(LaneStep step, std::int64_t bound);
  Register held(const LaneTerm& term);
  Register confined(Register value, std::int64_t limit);
  LaneTerm extreme(LaneOp op, const LaneTerm& a, const LaneTerm& b);
  void enter(const LaneTerm& condition);
  void leave();

  LaneTerms columns_;
  std::vector<LaneStep> steps_;
  std::vector<std::int64_t> bounds_{1, 1};  ///< On each register's absolute value.
  std::multimap<Signature, std::size_t> known_;
  std::vector<Scope> scopes_{{kRealRows, 0}};
  std::optional<std::size_t> futile_from_;
};

}  // namespace nefcheck
