// Where a claim says something.
#include "properties/language/statement.hpp"

namespace nefcheck {
namespace {

NodeId premise_of(Statement& statement, NodeId id, NodeId always) {
  Node node = statement[statement.bare(id)];
  const auto of_child = [&](std::size_t i) { return premise_of(statement, node.children[i], always); };
  if (node.op == Op::implication) return statement.add(Op::conjunction, Type::truth, {node.children[0], of_child(1)});
  if (node.op == Op::conjunction) {
    const NodeId left = of_child(0);
    const NodeId right = of_child(1);
    return left == always || right == always ? always : statement.add(Op::disjunction, Type::truth, {left, right});
  }
  if (node.op != Op::forall && node.op != Op::conditional) return always;
  for (std::size_t i = 1; i < node.children.size(); ++i) node.children[i] = of_child(i);
  if (node.op == Op::forall) node.op = Op::exists;
  return statement.add(std::move(node));
}

}  // namespace

NodeId add_premise(Statement& statement) {
  return premise_of(statement, statement.root, statement.add({.op = Op::constant, .type = Type::truth, .value = 1}));
}

}  // namespace nefcheck
