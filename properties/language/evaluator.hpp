// The value of a statement at a case.
#pragma once

#include <array>

#include "properties/context.hpp"
#include "properties/language/statement.hpp"
#include "surfaces/surface_data.hpp"

namespace nefcheck {

/// Kleene's logic: `false and x` is false even where x has no value, whichever comes first.
enum class Truth : std::uint8_t { no, yes, unknown };

class Evaluator {
 public:
  /// Throws InputError if the statement names something that the surface lacks. Keeps references to its arguments.
  Evaluator(const Statement& statement, Context& context);

  /// The values must outlive the calls that follow.
  void set(const std::vector<Value>& values);
  Truth truth(NodeId id);

  /// Why the last unknown was unknown.
  [[nodiscard]] const NoValue& trouble() const { return trouble_; }
  /// For a statement that is false: the comparison to blame.
  Mismatch blame();

 private:
  /// A node's last value, in the field of its type. It stands until a variable that the node depends on changes.
  struct Result {
    std::uint64_t stamp = 0;
    Truth truth = Truth::unknown;
    Integer integer;
    Divisor divisor;
    const std::vector<Curve>* members = nullptr;
  };

  const Result& result(NodeId id);
  const Integer& integer(NodeId id);
  const Divisor& divisor(NodeId id);
  const std::vector<Curve>& members(NodeId id) { return *result(id).members; }

  /// What each word means. Throws NoValue.
  void compute(NodeId id, Result& out);
  void combine(const Node& node, int sign, Result& out);
  void sum(const Node& node, Result& out);
  bool are_equal(NodeId left, NodeId right);
  Truth quantify(const Node& node);
  Truth decided_outside(NodeId id, int slot);
  NodeId chosen_branch(const Node& node);
  Integer intersection(NodeId left, NodeId right);
  const Integer& divisor_of_quotient(const Node& node);
  Integer count_steps(const Divisor& start);
  const std::vector<Curve>& nef_rays();

  void bind(int slot, const Curve& member);
  [[nodiscard]] const Curve* bound_curve(NodeId id) const;

  void blame(NodeId id, Mismatch& mismatch);
  void blame_connective(NodeId id, Mismatch& mismatch);
  void blame_quantifier(NodeId id, Mismatch& mismatch);
  std::string value_text(NodeId id);

  const Statement& statement_;
  Context& context_;
  const Surface& surface_;
  const std::vector<Value>* values_ = nullptr;
  std::vector<Result> results_;
  std::vector<SparseVector> names_;  ///< What each basis name and coefficient stands for.
  std::vector<Curve> nef_rays_;
  std::array<const Curve*, kMaxBoundVariables> bound_{};
  /// When the case, and then each bound variable, was last set. An inner one is always set after an outer one, so the
  /// innermost that a node depends on dates its value.
  std::array<std::uint64_t, kMaxBoundVariables + 1> changed_{};
  std::uint64_t clock_ = 0;
  NoValue trouble_;
};

}  // namespace nefcheck
