// Follows a false statement down to the comparison that made it false.
#include "properties/language/evaluator.hpp"
#include "reports/explanation_text.hpp"

namespace nefcheck {

Mismatch Evaluator::blame() {
  Mismatch mismatch;
  blame(statement_.root, mismatch);
  return mismatch;
}

std::string Evaluator::value_text(NodeId id) {
  switch (statement_[id].type) {
    case Type::truth: return truth(id) == Truth::yes ? "true" : "false";
    case Type::divisor: return format_divisor(surface_, divisor(id));
    default: return integer(id).str();
  }
}

void Evaluator::blame(NodeId id, Mismatch& mismatch) {
  const Node& node = statement_[id];
  const Truth value = truth(id);
  const auto follow = [&](NodeId child) { blame(child, mismatch); };
  switch (node.op) {
    case Op::negation: return follow(node.children[0]);
    case Op::conditional: return follow(chosen_branch(node));
    case Op::implication:
      return follow(node.children[value == Truth::yes && truth(node.children[0]) == Truth::no ? 0 : 1]);
    case Op::conjunction:
    case Op::disjunction:
      for (const NodeId child : node.children) {
        if (truth(child) != value) continue;
        follow(child);
        if ((value == Truth::no) == (node.op == Op::conjunction)) return;  // This one alone decided it.
      }
      mismatch.comparison = statement_.text_of(id);
      return;
    case Op::forall:
    case Op::exists:
      mismatch.comparison = statement_.text_of(id);
      if ((value == Truth::no) != (node.op == Op::forall)) {
        mismatch.sides.emplace_back("the number of candidates for " + node.name,
                                    std::to_string(members(node.range).size()));
        return;
      }
      for (const Curve& member : members(node.range)) {
        bind(node.slot, member);
        if (truth(node.children[0]) != value) continue;
        mismatch.bindings.emplace_back(node.name, curve_name(surface_, member));
        return follow(node.children[0]);
      }
      return;
    default: break;
  }
  mismatch.comparison = statement_.text_of(id);
  for (const NodeId child : node.children) mismatch.sides.emplace_back(statement_.text_of(child), value_text(child));
  if (node.children.size() == 1) mismatch.sides.emplace_back(mismatch.comparison, value_text(id));
}

}  // namespace nefcheck
