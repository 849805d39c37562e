#include "properties/language/statement.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace nefcheck {

NodeId Statement::add(Node node) {
  node.free_slots = node.op == Op::bound_variable ? std::uint64_t{1} << static_cast<unsigned>(node.slot) : 0;
  // An oracle's answer is counted in each case, and may be asked again with more care.
  node.varies = node.op == Op::free_variable || word_of(node.op).asks == Asks::oracle;
  node.depth = 1;
  node.size = 1;
  for (const NodeId child : node.operands()) {
    node.free_slots |= nodes[child].free_slots;
    node.varies = node.varies || nodes[child].varies;
    node.depth = std::max(node.depth, nodes[child].depth + 1);
    node.size += nodes[child].size;
  }
  if (node.binds()) node.free_slots &= ~(std::uint64_t{1} << static_cast<unsigned>(node.slot));
  if (node.depth > kMaxClaimDepth)
    fail_at(text, node.begin, node.end,
            "the claim has a chain of more than " + std::to_string(kMaxClaimDepth) + " operations");
  if (std::max(node.size, nodes.size()) > kMaxExpandedNodes) {
    fail_at(text, node.begin, node.end,
            "the definitions expand to more than " + std::to_string(kMaxExpandedNodes) + " operations");
  }
  nodes.push_back(std::move(node));
  return nodes.size() - 1;
}

NodeId Statement::add(Op op, Type type, std::vector<NodeId> children) {
  Node node{op, type, std::move(children)};
  if (!node.children.empty()) {
    node.begin = nodes[node.children.front()].begin;
    node.end = std::max(node.begin, nodes[node.children.back()].end);
  }
  return add(std::move(node));
}

void Statement::prune() {
  std::vector<NodeId*> entries{&root, &premise};
  for (NodeId& column : columns) entries.push_back(&column);
  for (std::optional<NodeId>& range : ranges) {
    if (range) entries.push_back(&*range);
  }
  std::vector<bool> is_used(nodes.size());
  for (const NodeId* entry : entries) is_used[*entry] = true;
  for (NodeId id = nodes.size(); id-- > 0;) {
    for (const NodeId child : nodes[id].children) is_used[child] = is_used[child] || is_used[id];
  }
  std::vector<NodeId> places(nodes.size());
  std::vector<Node> kept;
  for (NodeId id = 0; id < nodes.size(); ++id) {
    if (!is_used[id]) continue;
    places[id] = kept.size();
    for (NodeId& child : kept.emplace_back(std::move(nodes[id])).children) child = places[child];
  }
  nodes = std::move(kept);
  for (NodeId* entry : entries) *entry = places[*entry];
}

NodeId Statement::bare(NodeId id) const {
  while (nodes[id].op == Op::named) id = nodes[id].children[0];
  return id;
}

bool Statement::uses(Op op) const { return std::ranges::find(nodes, op, &Node::op) != nodes.end(); }

bool Statement::asks(Asks what) const {
  return std::ranges::any_of(nodes, [&](const Node& node) { return word_of(node.op).asks == what; });
}

bool Statement::conclusion_asks(Asks what) const {
  std::vector<bool> is_concluded(nodes.size());
  is_concluded[root] = true;
  for (NodeId id = root + 1; id-- > 0;) {
    if (!is_concluded[id]) continue;
    const Node& node = nodes[id];
    if (word_of(node.op).asks == what) return true;
    for (std::size_t i = node.op == Op::implication ? 1 : 0; i < node.operands().size(); ++i)
      is_concluded[node.children[i]] = true;
  }
  return false;
}

std::string Statement::text_of(NodeId id) const {
  return replace_all(text.substr(nodes[id].begin, nodes[id].end - nodes[id].begin), "\n", " ");
}

}  // namespace nefcheck
