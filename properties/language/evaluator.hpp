// The value of a statement at given divisors.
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

  /// The divisors must outlive the calls that follow.
  void set(const Divisor& divisor, const Divisor& other);
  Truth truth(NodeId id);
  /// Why the last unknown was unknown.
  [[nodiscard]] const NoValue& trouble() const { return trouble_; }
  /// For a statement that is false: the comparison to blame.
  Mismatch blame();

 private:
  /// A node's last value. It stands until a variable that the node depends on changes.
  struct Slot {
    std::uint64_t stamp = 0;
    Truth truth = Truth::unknown;
    Integer integer;
    Divisor divisor;
    std::size_t position = 0;
  };

  const Integer& integer(NodeId id);
  const Divisor& divisor(NodeId id);
  Truth compute_truth(const Node& node);
  Integer compute_integer(const Node& node);
  void compute_divisor(const Node& node, Slot& slot);
  bool atom(const Node& node);
  Truth quantify(const Node& node);
  Truth decided_outside(NodeId id, int slot);
  NodeId chosen_branch(const Node& node);
  Integer intersection(NodeId left, NodeId right);
  Integer divide(const Node& node);
  Integer count_steps(const Divisor& start);
  const std::vector<Curve>& members(Range range);
  void bind(int slot, const Curve& member);
  [[nodiscard]] std::uint64_t stamp_of(const Node& node) const;
  [[nodiscard]] const Curve* bound_curve(NodeId id) const;
  void blame(NodeId id, Mismatch& mismatch);
  std::string value_text(NodeId id);

  const Statement& statement_;
  Context& context_;
  const Surface& surface_;
  const Divisor* divisor_ = nullptr;
  const Divisor* other_ = nullptr;
  std::vector<Slot> slots_;
  std::vector<Curve> nef_rays_;
  std::array<const Curve*, kMaxBoundVariables> bound_{};
  std::array<std::uint64_t, kMaxBoundVariables + 1> changed_{};  ///< When D, and then each variable, was last set.
  std::uint64_t clock_ = 0;
  NoValue trouble_;
};

}  // namespace nefcheck
