#include "solver/lowering.hpp"

#include <algorithm>
#include <bit>

namespace nefcheck {
namespace {

constexpr std::size_t kMaxLoweredBindings = 500'000;

bool divides(Op op) { return op == Op::ceil || op == Op::floor || op == Op::modulo; }

bool is_lowered(const Word& word, const Surface& surface) {
  switch (word.lowered) {
    case Lowered::no: return false;
    case Lowered::with_one_curve: return surface.data().curves().size() <= 1;
    case Lowered::exactly: return true;
  }
  return false;
}

/// Whether it says something of numbers or divisors, and not of other truth values.
bool is_atom(const Statement& statement, const Node& node) {
  if (node.type != Type::truth || node.children.empty()) return false;
  const Type operand = statement[node.children[0]].type;
  return operand == Type::integer || operand == Type::divisor;
}

}  // namespace

Lowering::Lowering(const Statement& statement, Terms& terms, Geometry& geometry)
    : statement_(statement), terms_(terms), geometry_(geometry) {
  for (NodeId id = 0; id < statement.nodes.size(); ++id) {
    const Node& node = statement[id];
    const Word& word = word_of(node.op);
    if (!is_lowered(word, geometry.surface()))
      throw NotLowerable(statement.text_of(id) + ", " + std::string(word.obstacle));
    if (word.lowered == Lowered::with_one_curve)
      geometry.definitions.insert("with at most one negative curve, the shift stops after one step");
    // The parser has refused a literal 0 as a divisor.
    const bool may_divide_by_zero = divides(node.op) && statement[node.children[1]].op != Op::literal;
    partial_.push_back(may_divide_by_zero ||
                       std::ranges::any_of(node.children, [&](NodeId child) { return partial_[child]; }));
  }
  variables.push_back(geometry.free_divisor());
  for (std::size_t i = 1; i < statement.variables.size(); ++i) {
    variables.emplace_back();
    for (const std::string& name : coefficient_names(geometry.surface()))
      variables.back().k.push_back(terms.variable("other_" + name));
  }
}

template <class Visit>
void Lowering::for_each_member(const Node& node, Visit visit) {
  const Members members = std::get<Members>(formula(node.children[0], {true, Use::exact}));
  bindings_ += members->size();
  if (bindings_ > kMaxLoweredBindings) throw NotLowerable("nested ranges with more than 500,000 combinations");
  for (const SymbolicDivisor& member : *members) {
    bound_[node.slot] = &member;
    visit();
  }
}

Lowering::Formula Lowering::formula(NodeId id, Goal goal) {
  // What depends on two bound variables is seldom met twice.
  const std::uint64_t free = statement_[id].free_slots;
  if (std::popcount(free) > 1) return lower(id, goal);
  const Key key{id, goal.wanted, goal.use, free == 0 ? nullptr : bound_[std::countr_zero(free)]};
  const auto found = known_.find(key);
  return found != known_.end() ? found->second : known_.emplace(key, lower(id, goal)).first->second;
}

z3::expr Lowering::is(NodeId id, bool wanted, Use use) {
  const z3::expr value = std::get<z3::expr>(formula(id, {wanted, use}));
  return partial_[id] && is_atom(statement_, statement_[id]) ? terms_.all({defined(id), value}) : value;
}

z3::expr Lowering::connective(const Node& node, Goal goal) {
  const bool needs_both = (node.op == Op::conjunction) == goal.wanted;
  z3::expr left = is(node.children[0], node.op == Op::implication ? !goal.wanted : goal.wanted, goal.use);
  if (needs_both ? left.is_false() : left.is_true()) return left;
  const z3::expr right = is(node.children[1], goal.wanted, goal.use);
  return needs_both ? terms_.all({left, right}) : terms_.any({left, right});
}

z3::expr Lowering::quantifier(const Node& node, Goal goal) {
  std::vector<z3::expr> parts;
  for_each_member(node, [&] { parts.push_back(is(node.children[1], goal.wanted, goal.use)); });
  return (node.op == Op::forall) == goal.wanted ? terms_.all(parts) : terms_.any(parts);
}

z3::expr Lowering::comparison(const Node& node, bool wanted) {
  const bool wants_equality = (node.op == Op::equal) == wanted;
  if (statement_[node.children[0]].type == Type::divisor) {
    const SymbolicDivisor left = vector(node.children[0]);
    return geometry_.same_class(left, vector(node.children[1]), wants_equality);
  }
  Term excess = integer(node.children[0]);
  excess.add(integer(node.children[1]), -1);
  if (node.op == Op::equal || node.op == Op::unequal)
    return wants_equality ? terms_.zero(excess) : terms_.nonzero(excess);
  // Denying an inequality swaps its sides, and makes a strict one weak and a weak one strict.
  const bool right_is_larger = (node.op == Op::less || node.op == Op::at_most) == wanted;
  const bool is_strict = (node.op == Op::less || node.op == Op::greater) == wanted;
  if (right_is_larger) excess = -excess;
  return is_strict ? terms_.positive(excess) : terms_.non_negative(excess);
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
    for_each_member(node, [&] { parts.push_back(defined(node.children[1])); });
  } else {
    for (const NodeId child : node.children) parts.push_back(defined(child));
  }
  if (divides(node.op)) parts.push_back(terms_.nonzero(integer(node.children[1])));
  return terms_.all(parts);
}

/// The first operand plus or minus the second, or minus the only one.
Lowering::Formula Lowering::combine(const Node& node, int sign) {
  const bool is_binary = node.children.size() == 2;
  if (node.type == Type::integer) {
    Term total = is_binary ? integer(node.children[0]) : Term();
    return Term(total.add(integer(node.children.back()), sign));
  }
  const SymbolicDivisor first =
      is_binary ? vector(node.children[0]) : geometry_.constant(Divisor(geometry_.surface().size()));
  return geometry_.combine(first, Integer(sign), vector(node.children.back()));
}

Lowering::Formula Lowering::conditional(const Node& node, Goal goal) {
  const auto child = [&](std::size_t i, bool value) { return is(node.children[i], value, goal.use); };
  if (node.type == Type::truth) {
    return terms_.any(
        {terms_.all({child(0, true), child(1, goal.wanted)}), terms_.all({child(0, false), child(2, goal.wanted)})});
  }
  const z3::expr condition = child(0, true);
  if (node.type == Type::integer) {
    const Term yes = integer(node.children[1]);
    return terms_.choose(condition, yes, integer(node.children[2]));
  }
  SymbolicDivisor chosen{vector(node.children[1]).k, std::nullopt};
  const SymbolicDivisor no = vector(node.children[2]);
  for (std::size_t i = 0; i < chosen.k.size(); ++i) chosen.k[i] = terms_.choose(condition, chosen.k[i], no.k[i]);
  return chosen;
}

Lowering::Formula Lowering::sum(const Node& node) {
  if (node.type == Type::integer) {
    Term total;
    for_each_member(node, [&] { total.add(integer(node.children[1])); });
    return total;
  }
  SymbolicDivisor total = geometry_.constant(Divisor(geometry_.surface().size()));
  for_each_member(node, [&] { total = geometry_.combine(total, Integer(1), vector(node.children[1])); });
  return total;
}

SymbolicDivisor Lowering::named(const Node& node) {
  return geometry_.of_surface(
      [&](const Surface& surface) { return dense(resolve_name(statement_, node, surface), surface.size()); });
}

Term Lowering::coefficient(const Node& node) {
  const SymbolicDivisor form = named(node);
  Term value;
  for (std::size_t i = 0; i < form.k.size(); ++i) value.add(terms_.product(form.k[i], variables.at(0).k[i]));
  return value;
}

Lowering::Formula Lowering::lower(NodeId id, Goal goal) {
  const Node& node = statement_[id];
  const Surface& surface = geometry_.surface();
  const auto [wanted, use] = goal;
  const auto number = [&](std::size_t i) { return integer(node.children[i]); };
  const auto divisor = [&](std::size_t i) { return vector(node.children[i]); };
  const auto child = [&](std::size_t i, bool value) { return is(node.children[i], value, goal.use); };
  const auto larger = [&](const Term& a, const Term& b) { return terms_.choose(terms_.non_negative(a - b), a, b); };
  const auto zero = [&] { return geometry_.constant(Divisor(surface.size())); };
  if (geometry_.knowledge() == Knowledge::nothing && is_atom(statement_, node) && node.children.size() == 1) {
    return terms_.non_negative(terms_.fresh("truth"));
  }
  switch (node.op) {
    case Op::free_variable: return variables.at(node.slot);
    case Op::bound_variable: return *bound_[node.slot];
    case Op::literal: return Term(node.value);
    case Op::constant: return terms_.context().bool_val((node.value != 0) == wanted);
    case Op::zero: return zero();
    case Op::canonical: return geometry_.canonical();
    case Op::basis: return named(node);
    case Op::coefficient: return coefficient(node);
    case Op::parameter: return geometry_.n();

    case Op::add: return combine(node, 1);
    case Op::subtract:
    case Op::negate: return combine(node, -1);
    case Op::multiply: return terms_.product(number(0), number(1));
    case Op::scale: return geometry_.combine(zero(), number(0), divisor(1));
    case Op::intersect: return geometry_.intersect(divisor(0), divisor(1));
    case Op::modulo: return terms_.remainder(number(0), number(1));
    case Op::ceil: return terms_.ceil_quotient(number(0), number(1));
    case Op::floor: return terms_.floor_quotient(number(0), number(1));
    case Op::min: return -larger(-number(0), -number(1));
    case Op::max: return larger(number(0), number(1));
    case Op::abs: return terms_.choose(terms_.non_negative(number(0)), number(0), -number(0));

    case Op::shift:
    case Op::stable: return geometry_.shift(divisor(0));
    case Op::steps:
      return terms_.choose(geometry_.same_class(geometry_.shift(divisor(0)), divisor(0), true), {}, Integer(1));
    case Op::index: return geometry_.index(divisor(0));
    case Op::h0: return geometry_.h(0, divisor(0));
    case Op::h1: return geometry_.h(1, divisor(0));
    case Op::h2: return geometry_.h(2, divisor(0));
    case Op::effective: return geometry_.effective(divisor(0), wanted, use);
    case Op::in_mori_cone: return geometry_.in_mori_cone(divisor(0), wanted, use);
    case Op::nef: return geometry_.nef(divisor(0), wanted);
    case Op::ample: return geometry_.ample(divisor(0), wanted);
    case Op::big: return geometry_.big(divisor(0), wanted);

    case Op::equal:
    case Op::unequal:
    case Op::less:
    case Op::at_most:
    case Op::greater:
    case Op::at_least: return comparison(node, wanted);
    case Op::negation: return child(0, !wanted);
    case Op::conjunction:
    case Op::disjunction:
    case Op::implication: return connective(node, goal);
    case Op::equivalence:
      return terms_.any(
          {terms_.all({child(0, true), child(1, wanted)}), terms_.all({child(0, false), child(1, !wanted)})});
    case Op::conditional: return conditional(node, goal);

    case Op::curves:
    case Op::mori:
    case Op::nef_rays: return &geometry_.members(node.op);
    case Op::forall:
    case Op::exists: return quantifier(node, goal);
    case Op::sum: return sum(node);

    case Op::fraction:
    case Op::oracle_h0:
    case Op::oracle_h1:
    case Op::oracle_h2: break;
  }
  throw NotLowerable(statement_.text_of(id) + ", " + std::string(word_of(node.op).obstacle));
}

}  // namespace nefcheck
