// From a claim's tree to formulas, with the evaluator's three-valued meaning.
#pragma once

#include <array>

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

  SymbolicDivisor divisor, other;

 private:
  /// A node, with the choices for the bound variables that it depends on.
  using Key = std::array<std::size_t, kMaxBoundVariables + 2>;
  template <class Value, class Compute>
  Value remembered(std::map<Key, Value>& known, NodeId id, std::size_t variant, Compute compute);
  template <class Visit>
  void for_each_member(const Node& node, Visit visit);

  z3::expr lower_truth(NodeId id, bool wanted, Use use);
  z3::expr connective(const Node& node, bool wanted, Use use);
  z3::expr comparison(const Node& node, bool wanted);
  z3::expr defined(NodeId id);
  Term integer(NodeId id);
  Term lower_integer(const Node& node);
  SymbolicDivisor vector(NodeId id);
  SymbolicDivisor lower_vector(const Node& node);

  const Statement& statement_;
  Terms& terms_;
  Geometry& geometry_;
  std::vector<bool> partial_;
  std::array<std::size_t, kMaxBoundVariables> chosen_{};
  std::array<Range, kMaxBoundVariables> ranges_{};
  std::size_t bindings_ = 0;
  std::map<Key, z3::expr> truths_;
  std::map<Key, Term> integers_;
  std::map<Key, SymbolicDivisor> vectors_;
};

}  // namespace nefcheck
