// From a claim's tree to formulas, with the evaluator's three-valued meaning.
#pragma once

#include <array>
#include <variant>

#include "solver/geometry.hpp"

namespace nefcheck {

class Lowering {
 public:
  /// Throws NotLowerable if the statement has a part that has no formula.
  Lowering(const Statement& statement, Terms& terms, Geometry& geometry);

  /// That the node has a value, and that it is the wanted one.
  z3::expr is(NodeId id, bool wanted, Use use);
  /// Whether some division may be by zero.
  [[nodiscard]] bool is_partial() const { return partial_[statement_.root]; }

  std::vector<SymbolicDivisor> variables;  ///< In the order of the statement's.

 private:
  using Members = const std::vector<SymbolicDivisor>*;
  /// By the node's type.
  using Formula = std::variant<z3::expr, Term, SymbolicDivisor, Members>;

  /// A truth value is lowered for one wanted value and one use. Other types ignore both.
  struct Goal {
    bool wanted = true;
    Use use = Use::exact;
  };
  /// A node and its goal, with the member of the one bound variable that it may depend on.
  using Key = std::tuple<NodeId, bool, Use, const SymbolicDivisor*>;

  Formula formula(NodeId id, Goal goal);
  Term integer(NodeId id) { return std::get<Term>(formula(id, {true, Use::exact})); }
  SymbolicDivisor vector(NodeId id) { return std::get<SymbolicDivisor>(formula(id, {true, Use::exact})); }

  /// What each word means.
  Formula lower(NodeId id, Goal goal);
  Formula combine(const Node& node, int sign);
  Formula conditional(const Node& node, Goal goal);
  Formula sum(const Node& node);
  SymbolicDivisor named(const Node& node);
  Term coefficient(const Node& node);
  z3::expr connective(const Node& node, Goal goal);
  z3::expr quantifier(const Node& node, Goal goal);
  z3::expr comparison(const Node& node, bool wanted);
  z3::expr defined(NodeId id);

  template <class Visit>
  void for_each_member(const Node& node, Visit visit);

  const Statement& statement_;
  Terms& terms_;
  Geometry& geometry_;
  std::vector<bool> partial_;
  std::array<const SymbolicDivisor*, kMaxBoundVariables> bound_{};
  std::size_t bindings_ = 0;
  std::map<Key, Formula> known_;
};

}  // namespace nefcheck
