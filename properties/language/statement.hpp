// A claim's text as a typed tree. Every engine reads this one tree.
#pragma once

#include "properties/case.hpp"
#include "properties/language/tokens.hpp"
#include "properties/language/words.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxClaimLength = 20'000;
inline constexpr int kMaxClaimNesting = 100;
inline constexpr int kMaxClaimDepth = 1000;
inline constexpr int kMaxBoundVariables = 8;

using NodeId = std::size_t;

/// A binder's children are its set and then its body.
struct Node {
  Op op = Op::literal;
  Type type = Type::integer;
  std::vector<NodeId> children;
  std::size_t begin = 0, end = 0;  ///< In the text.
  Integer value;                   ///< A literal, or a truth constant.
  std::string name;                ///< Of a basis class, a coefficient or a variable.
  /// A bound variable's depth, in the variable and in its binder; or a free variable's place in the case.
  int slot = 0;
  std::uint64_t free_slots = 0;  ///< A bit for each bound variable that the value depends on.
  int depth = 1;
};

struct Statement {
  std::string text;
  std::vector<Node> nodes;  ///< Each comes after its children.
  NodeId root = 0;
  /// True where the claim says something: under every hypothesis on the way to some conclusion.
  NodeId premise = 0;
  std::vector<Variable> variables;
  Convention convention = Convention::native;  ///< Of its names and coefficients.
  std::vector<std::string> warnings;           ///< About what is valid, but is nearly always a slip.

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes[id]; }
  [[nodiscard]] bool uses(Op op) const;
  [[nodiscard]] bool asks(Asks what) const;
  /// Whether it asks that outside the hypotheses.
  [[nodiscard]] bool conclusion_asks(Asks what) const;
  [[nodiscard]] std::string text_of(NodeId id) const;
};

/// Throws InputError, with a caret, on a syntax or type error.
Statement parse_statement(std::string text);

/// The class of a basis node, or the linear form of a coefficient node. Throws InputError, with a caret, if it has
/// none.
SparseVector resolve_name(const Statement& statement, const Node& node, const Surface& surface);
/// Throws InputError if the surface lacks a name or a set that the statement uses.
void check_names(const Statement& statement, const Surface& surface);

}  // namespace nefcheck
