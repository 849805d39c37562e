#include "solver/lowering.hpp"

#include <algorithm>
#include <bit>

#include "surfaces/surface_data.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxLoweredBindings = 500'000;

bool divides(Op op) { return op == Op::ceil || op == Op::floor || op == Op::modulo; }

}  // namespace

Lowering::Lowering(const Statement& statement, Terms& terms, Geometry& geometry)
    : statement_(statement), terms_(terms), geometry_(geometry) {
  const bool one_step_is_stable = geometry.surface().data().curves.size() <= 1;
  for (NodeId id = 0; id < statement.nodes.size(); ++id) {
    const Node& node = statement[id];
    if (node.op == Op::oracle_h) throw NotLowerable(statement.text_of(id) + ", an oracle");
    if ((node.op == Op::stable || node.op == Op::steps) && !one_step_is_stable) {
      throw NotLowerable(statement.text_of(id) + ", an unbounded iteration");
    }
    if (node.op == Op::stable || node.op == Op::steps) {
      geometry.definitions.insert("with at most one negative curve, the shift stops after one step");
    }
    partial_.push_back((divides(node.op) && statement[node.children[1]].op != Op::literal) ||
                       std::ranges::any_of(node.children, [&](NodeId child) { return partial_[child]; }));
  }
  for (const std::string& name : coefficient_names(geometry.surface())) {
    if (statement.uses(Op::other_divisor)) other.k.push_back(terms.variable("other_" + name));
  }
  divisor = geometry.free_divisor();
}

template <class Value, class Compute>
Value Lowering::remembered(std::map<Key, Value>& known, NodeId id, std::size_t variant, Compute compute) {
  const unsigned free = statement_[id].free_slots;
  if (std::popcount(free) > 1) return compute();
  Key key{id, variant};
  for (std::size_t slot = 0; slot < chosen_.size(); ++slot) {
    key[slot + 2] = (free >> slot & 1U) != 0 ? chosen_[slot] : 0;
  }
  const auto found = known.find(key);
  return found != known.end() ? found->second : known.emplace(key, compute()).first->second;
}

template <class Visit>
void Lowering::for_each_member(const Node& node, Visit visit) {
  const std::size_t count = geometry_.members(node.range).size();
  bindings_ += count;
  if (bindings_ > kMaxLoweredBindings) throw NotLowerable("nested ranges with more than 500,000 combinations");
  for (std::size_t i = 0; i < count; ++i) {
    ranges_[node.slot] = node.range;
    chosen_[node.slot] = i;
    visit();
  }
}

z3::expr Lowering::is(NodeId id, bool wanted, Use use) {
  return remembered(truths_, id, (wanted ? 2 : 0) + static_cast<std::size_t>(use),
                    [&] { return lower_truth(id, wanted, use); });
}

z3::expr Lowering::connective(const Node& node, bool wanted, Use use) {
  const bool needs_both = (node.op == Op::conjunction) == wanted;
  z3::expr left = is(node.children[0], node.op == Op::implication ? !wanted : wanted, use);
  if (needs_both ? left.is_false() : left.is_true()) return left;
  const z3::expr right = is(node.children[1], wanted, use);
  return needs_both ? terms_.all({left, right}) : terms_.any({left, right});
}

z3::expr Lowering::lower_truth(NodeId id, bool wanted, Use use) {
  const Node& node = statement_[id];
  const auto child = [&](std::size_t i, bool value) { return is(node.children[i], value, use); };
  switch (node.op) {
    case Op::constant: return terms_.context().bool_val((node.value != 0) == wanted);
    case Op::negation: return child(0, !wanted);
    case Op::conjunction:
    case Op::disjunction:
    case Op::implication: return connective(node, wanted, use);
    case Op::equivalence:
      return terms_.any(
          {terms_.all({child(0, true), child(1, wanted)}), terms_.all({child(0, false), child(1, !wanted)})});
    case Op::conditional:
      return terms_.any(
          {terms_.all({child(0, true), child(1, wanted)}), terms_.all({child(0, false), child(2, wanted)})});
    case Op::forall:
    case Op::exists: {
      std::vector<z3::expr> parts;
      for_each_member(node, [&] { parts.push_back(child(0, wanted)); });
      return (node.op == Op::forall) == wanted ? terms_.all(parts) : terms_.any(parts);
    }
    default: break;
  }
  const z3::expr atom = node.children.size() == 1 ? geometry_.predicate(node.op, vector(node.children[0]), wanted, use)
                                                  : comparison(node, wanted);
  return partial_[id] ? terms_.all({defined(id), atom}) : atom;
}

z3::expr Lowering::comparison(const Node& node, bool wanted) {
  const bool equal = (node.op == Op::equal) == wanted;
  if (statement_[node.children[0]].type == Type::divisor) {
    return geometry_.same_class(vector(node.children[0]), vector(node.children[1]), equal);
  }
  Term excess = integer(node.children[0]);
  excess.add(integer(node.children[1]), -1);
  if (node.op == Op::equal || node.op == Op::unequal) return equal ? terms_.zero(excess) : terms_.nonzero(excess);
  if ((node.op == Op::less || node.op == Op::at_most) == wanted) excess = -excess;
  return (node.op == Op::less || node.op == Op::greater) == wanted ? terms_.positive(excess)
                                                                   : terms_.non_negative(excess);
}

/// For an atom, an integer or a divisor.
z3::expr Lowering::defined(NodeId id) {
  const Node& node = statement_[id];
  std::vector<z3::expr> parts;
  if (!partial_[id]) return terms_.all(parts);
  if (node.op == Op::conditional) {
    return terms_.any({terms_.all({is(node.children[0], true, Use::exact), defined(node.children[1])}),
                       terms_.all({is(node.children[0], false, Use::exact), defined(node.children[2])})});
  }
  if (node.op == Op::sum) {
    for_each_member(node, [&] { parts.push_back(defined(node.children[0])); });
  } else {
    for (const NodeId child : node.children) parts.push_back(defined(child));
  }
  if (divides(node.op)) parts.push_back(terms_.nonzero(integer(node.children[1])));
  return terms_.all(parts);
}

Term Lowering::integer(NodeId id) {
  return remembered(integers_, id, 0, [&] { return lower_integer(statement_[id]); });
}

Term Lowering::lower_integer(const Node& node) {
  const auto value = [&](std::size_t i) { return integer(node.children[i]); };
  const auto argument = [&](std::size_t i) { return vector(node.children[i]); };
  switch (node.op) {
    case Op::literal: return node.value;
    case Op::parameter: return geometry_.n();
    case Op::coefficient: return divisor.k[resolve_name(statement_, node, geometry_.surface())];
    case Op::intersect: {
      const SymbolicDivisor left = argument(0);
      return geometry_.intersect(left, argument(1));
    }
    case Op::h: return geometry_.h(static_cast<int>(node.value.word()), argument(0));
    case Op::index: return geometry_.index(argument(0));
    case Op::steps:
      return terms_.choose(geometry_.same_class(geometry_.shift(argument(0)), argument(0), true), {}, Integer(1));
    case Op::negate: return -value(0);
    case Op::abs: return terms_.choose(terms_.non_negative(value(0)), value(0), -value(0));
    case Op::conditional: {
      const z3::expr condition = is(node.children[0], true, Use::exact);
      return terms_.choose(condition, value(1), value(2));
    }
    case Op::sum: {
      Term total;
      for_each_member(node, [&] { total.add(value(0)); });
      return total;
    }
    default: break;
  }
  const Term a = value(0);
  const Term b = value(1);
  switch (node.op) {
    case Op::add: return a + b;
    case Op::subtract: return a - b;
    case Op::multiply: return terms_.product(a, b);
    case Op::floor: return terms_.floor_quotient(a, b);
    case Op::ceil: return terms_.ceil_quotient(a, b);
    case Op::modulo: return a - terms_.product(b, terms_.floor_quotient(a, b));
    case Op::min: return terms_.choose(terms_.non_negative(b - a), a, b);
    default: return terms_.choose(terms_.non_negative(a - b), a, b);
  }
}

SymbolicDivisor Lowering::vector(NodeId id) {
  return remembered(vectors_, id, 0, [&] { return lower_vector(statement_[id]); });
}

SymbolicDivisor Lowering::lower_vector(const Node& node) {
  const Surface& surface = geometry_.surface();
  const auto argument = [&](std::size_t i) { return vector(node.children[i]); };
  SymbolicDivisor result = geometry_.constant(Divisor(surface.size()));
  switch (node.op) {
    case Op::free_divisor: return divisor;
    case Op::other_divisor: return other;
    case Op::canonical: return geometry_.canonical();
    case Op::basis: return geometry_.constant(unit(surface.size(), resolve_name(statement_, node, surface)));
    case Op::variable: return geometry_.members(ranges_[node.slot])[chosen_[node.slot]];
    case Op::shift:
    case Op::stable: return geometry_.shift(argument(0));
    case Op::scale: return geometry_.combine(result, integer(node.children[0]), argument(1));
    case Op::negate: return geometry_.combine(result, Integer(-1), argument(0));
    case Op::add: return geometry_.combine(argument(0), Integer(1), argument(1));
    case Op::subtract: return geometry_.combine(argument(0), Integer(-1), argument(1));
    case Op::sum: for_each_member(node, [&] { result = geometry_.combine(result, Integer(1), argument(0)); }); break;
    case Op::conditional: {
      const z3::expr condition = is(node.children[0], true, Use::exact);
      const SymbolicDivisor yes = argument(1);
      const SymbolicDivisor no = argument(2);
      for (std::size_t i = 0; i < result.k.size(); ++i) result.k[i] = terms_.choose(condition, yes.k[i], no.k[i]);
      result.multiple.reset();
      break;
    }
    default: break;
  }
  return result;
}

}  // namespace nefcheck
