#include "properties/language/statement.hpp"

#include <algorithm>
#include <set>

#include "properties/language/words.hpp"
#include "reports/escape.hpp"
#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

bool names_a_coordinate(const Node& node) { return node.op == Op::basis || node.op == Op::coefficient; }

/// Whether the simple reflections permute the Mori generators. They always preserve the form and K.
bool has_weyl_symmetry(const Surface& surface) {
  if (surface.data().family != Family::del_pezzo || surface.size() < 3) return false;
  const std::vector<Divisor> generators = surface.mori_generators();
  const std::set<Divisor> known(generators.begin(), generators.end());
  return std::ranges::all_of(simple_roots(surface.size() - 1), [&](const Divisor& root) {
    return std::ranges::all_of(generators, [&](const Divisor& curve) { return known.contains(reflect(curve, root)); });
  });
}

}  // namespace

bool Statement::uses(Op op) const { return std::ranges::find(nodes, op, &Node::op) != nodes.end(); }

bool Statement::concludes_with(Op op) const {
  std::vector<bool> is_concluded(nodes.size());
  is_concluded[root] = true;
  for (NodeId id = root + 1; id-- > 0;) {  // A node comes after its children.
    if (!is_concluded[id]) continue;
    const Node& node = nodes[id];
    if (node.op == op) return true;
    for (std::size_t i = node.op == Op::implication ? 1 : 0; i < node.children.size(); ++i)
      is_concluded[node.children[i]] = true;
  }
  return false;
}

std::string Statement::text_of(NodeId id) const {
  return replace_all(text.substr(nodes[id].begin, nodes[id].end - nodes[id].begin), "\n", " ");
}

std::string point_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause) {
  constexpr std::size_t kContext = 70;
  const std::size_t line = begin == 0 ? 0 : text.rfind('\n', begin - 1) + 1;
  const std::size_t first = std::max(line, begin - std::min(begin, kContext));
  const std::size_t last = std::min({text.find('\n', begin), text.size(), begin + kContext});
  const std::string before = printable(text.substr(first, begin - first));
  const std::size_t width = display_width(text.substr(begin, std::min(end, last) - begin));
  return "in the claim at column " + std::to_string(display_width(text.substr(line, begin - line)) + 1) + ": " + cause +
         "\n  " + replace_all(before + printable(text.substr(begin, last - begin)), "\t", " ") + "\n  " +
         std::string(display_width(before), ' ') + "^" + std::string(std::max<std::size_t>(width, 1) - 1, '~');
}

void fail_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause) {
  throw InputError(point_at(text, begin, end, cause));
}

std::size_t resolve_name(const Statement& statement, const Node& node, const Surface& surface) {
  std::vector<std::string> names = node.op == Op::basis ? surface.basis() : coefficient_names(surface);
  const auto found = std::ranges::find(names, node.name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  const std::string known = shorten(join(names, ", "));
  fail_at(statement.text, node.begin, node.end,
          "unknown name " + quote(node.name) + " on " + shorten(surface.name()) + ", which has " + known +
              (node.op == Op::basis ? suggestion(node.name, vocabulary()) : ""));
}

void check_names(const Statement& statement, const Surface& surface) {
  for (const Node& node : statement.nodes) {
    if (names_a_coordinate(node)) resolve_name(statement, node, surface);
  }
}

// Every word of the language but a coordinate is defined by the form, K and the cones alone.
Symmetry symmetry_of(const Statement& statement, const Surface& surface) {
  if (!has_weyl_symmetry(surface)) return Symmetry::none;
  Symmetry symmetry = Symmetry::weyl;
  for (const Node& node : statement.nodes) {
    if (!names_a_coordinate(node)) continue;
    if (resolve_name(statement, node, surface) != 0) return Symmetry::none;
    symmetry = Symmetry::permutations;
  }
  return symmetry;
}

}  // namespace nefcheck
