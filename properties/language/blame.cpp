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
  if (statement_[id].type == Type::truth) return truth(id) == Truth::yes ? "true" : "false";
  return statement_[id].type == Type::divisor ? format_divisor(surface_, divisor(id)) : integer(id).str();
}

void Evaluator::blame_connective(NodeId id, Mismatch& mismatch) {
  const Node& node = statement_[id];
  const Truth value = truth(id);
  for (const NodeId child : node.children) {
    if (truth(child) != value) continue;
    blame(child, mismatch);
    if ((value == Truth::no) == (node.op == Op::conjunction)) return;  // This one alone decided it.
  }
  mismatch.comparison = statement_.text_of(id);
}

void Evaluator::blame_quantifier(NodeId id, Mismatch& mismatch) {
  const Node& node = statement_[id];
  const Truth value = truth(id);
  mismatch.comparison = statement_.text_of(id);
  if ((value == Truth::no) != (node.op == Op::forall)) {
    mismatch.sides.emplace_back("the number of candidates for " + node.name,
                                std::to_string(members(node.children[0]).size()));
    return;
  }
  for (const Curve& member : members(node.children[0])) {
    bind(node.slot, member);
    if (truth(node.children[1]) != value) continue;
    mismatch.bindings.emplace_back(node.name, curve_name(surface_, member));
    return blame(node.children[1], mismatch);
  }
}

void Evaluator::blame(NodeId id, Mismatch& mismatch) {
  const Node& node = statement_[id];
  if (node.op == Op::negation) return blame(node.children[0], mismatch);
  if (node.op == Op::conditional) return blame(chosen_branch(node), mismatch);
  if (node.op == Op::implication) return blame(node.children[truth(node.children[0]) == Truth::no ? 0 : 1], mismatch);
  if (node.op == Op::conjunction || node.op == Op::disjunction) return blame_connective(id, mismatch);
  if (node.op == Op::forall || node.op == Op::exists) return blame_quantifier(id, mismatch);
  mismatch.comparison = statement_.text_of(id);
  for (const NodeId child : node.children) mismatch.sides.emplace_back(statement_.text_of(child), value_text(child));
  if (node.children.size() == 1) mismatch.sides.emplace_back(mismatch.comparison, value_text(id));
}

}  // namespace nefcheck
