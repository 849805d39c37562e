// A claim's text as a typed tree. Every engine reads this one tree.
#pragma once

#include <nefcheck/surface.hpp>

#include <cstdint>

namespace nefcheck {

inline constexpr std::size_t kMaxClaimLength = 20'000;
inline constexpr int kMaxClaimNesting = 100;
inline constexpr int kMaxClaimDepth = 1000;
inline constexpr int kMaxBoundVariables = 8;

enum class Type : std::uint8_t { truth, integer, divisor, fraction };
enum class Range : std::uint8_t { curves, mori, nef_rays };

// clang-format off
enum class Op : std::uint8_t {
  free_divisor, other_divisor, canonical, zero, basis, variable, shift, stable, scale,  // divisors
  literal, parameter, coefficient, intersect, h, oracle_h, index, steps,                // integers
  multiply, modulo, ceil, floor, min, max, abs, fraction,
  add, subtract, negate, conditional, sum,                                              // of several types
  constant, effective, in_mori_cone, nef, ample, big,                                   // truth values
  equal, unequal, less, at_most, greater, at_least,
  negation, conjunction, disjunction, implication, equivalence, forall, exists,
};
// clang-format on

using NodeId = std::size_t;

struct Node {
  Op op = Op::literal;
  Type type = Type::integer;
  std::vector<NodeId> children;
  std::size_t begin = 0, end = 0;  ///< In the text.
  Integer value;                   ///< A literal, a truth constant, or the q of hᑫ.
  std::string name;                ///< Of a basis class, a coefficient or a bound variable.
  int slot = 0;                    ///< A bound variable's depth, in the variable and in its binder.
  Range range = Range::curves;
  unsigned free_slots = 0;  ///< A bit for each bound variable that the value depends on.
  int depth = 1;
};

struct Statement {
  std::string text;
  std::vector<Node> nodes;
  NodeId root = 0;
  /// True where the claim says something: under every hypothesis on the way to some conclusion.
  NodeId premise = 0;

  std::vector<std::string> warnings;  ///< About what is valid, but is nearly always a slip.

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes[id]; }
  [[nodiscard]] bool uses(Op op) const;
  /// Whether the word occurs outside the hypotheses.
  [[nodiscard]] bool concludes_with(Op op) const;
  [[nodiscard]] std::string text_of(NodeId id) const;
};

/// Throws InputError, with a caret, on a syntax or type error.
Statement parse_statement(std::string text);
/// The message, and the line of the claim with a caret under the place.
std::string point_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause);
[[noreturn]] void fail_at(const std::string& text, std::size_t begin, std::size_t end, const std::string& cause);
/// The place in the surface's basis of a basis or coefficient node. Throws InputError, with a caret, if it has none.
std::size_t resolve_name(const Statement& statement, const Node& node, const Surface& surface);
void check_names(const Statement& statement, const Surface& surface);

enum class Symmetry : std::uint8_t { none, permutations, weyl };
/// The group that provably leaves the claim's truth unchanged on this surface.
Symmetry symmetry_of(const Statement& statement, const Surface& surface);

}  // namespace nefcheck
