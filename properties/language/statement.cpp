#include "properties/language/statement.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace nefcheck {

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
    for (std::size_t i = node.op == Op::implication ? 1 : 0; i < node.children.size(); ++i)
      is_concluded[node.children[i]] = true;
  }
  return false;
}

std::string Statement::text_of(NodeId id) const {
  return replace_all(text.substr(nodes[id].begin, nodes[id].end - nodes[id].begin), "\n", " ");
}

}  // namespace nefcheck
