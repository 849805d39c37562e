#include "properties/language/evaluator.hpp"

#include <algorithm>
#include <bit>

#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/shift.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxCountedSteps = 1'000'000;
constexpr std::uint64_t kMaxBindings = 200'000'000;

Truth truth_of(bool value) { return value ? Truth::yes : Truth::no; }
Truth opposite(Truth value) { return value == Truth::unknown ? value : truth_of(value == Truth::no); }

/// The connectives, over any way of valuing their operands.
template <class Value>
Truth connective(const Node& node, Value value) {
  Truth left = value(node.children[0]);
  if (node.op == Op::negation) return opposite(left);
  if (node.op == Op::equivalence) {
    if (left == Truth::unknown) return left;
    return left == Truth::yes ? value(node.children[1]) : opposite(value(node.children[1]));
  }
  if (node.op == Op::implication) left = opposite(left);
  const Truth decisive = truth_of(node.op != Op::conjunction);
  if (left == decisive) return left;
  const Truth right = value(node.children[1]);
  return right == decisive || left != Truth::unknown ? right : Truth::unknown;
}

bool is_connective(Op op) {
  return op == Op::negation || op == Op::conjunction || op == Op::disjunction || op == Op::implication;
}

}  // namespace

Evaluator::Evaluator(const Statement& statement, Context& context)
    : statement_(statement),
      context_(context),
      surface_(context.surface()),
      results_(statement.nodes.size()),
      names_(statement.nodes.size()) {
  check_names(statement, surface_);
  for (NodeId id = 0; id < results_.size(); ++id) {
    const Node& node = statement[id];
    if (node.op == Op::basis || node.op == Op::coefficient) names_[id] = resolve_name(statement, node, surface_);
  }
}

void Evaluator::set(const std::vector<Value>& values) {
  values_ = &values;
  changed_[0] = ++clock_;
  trouble_ = {};
}

const std::vector<Curve>& Evaluator::nef_rays() {
  if (!nef_rays_.empty()) return nef_rays_;
  for (const Divisor& ray : surface_.nef_generators()) nef_rays_.push_back(surface_.data().curve(ray));
  return nef_rays_;
}

void Evaluator::bind(int slot, const Curve& member) {
  bound_[slot] = &member;
  changed_[slot + 1] = ++clock_;
  if ((clock_ - changed_[0]) % (1U << 20U) != 0) return;  // A short case is always finished.
  // Not a NoValue, which the logic would absorb and carry on.
  if (context_.deadline().expired()) throw Abandoned("one case was cut short by the time-out or by Ctrl-C");
  if (clock_ - changed_[0] > kMaxBindings) throw Abandoned("the nested ranges have more than 200,000,000 combinations");
}

const Curve* Evaluator::bound_curve(NodeId id) const {
  return statement_[id].op == Op::bound_variable ? bound_[statement_[id].slot] : nullptr;
}

const Evaluator::Result& Evaluator::result(NodeId id) {
  Result& known = results_[id];
  const std::uint64_t stamp = changed_[std::bit_width(statement_[id].free_slots)];
  if (known.stamp != stamp) {
    known.stamp = 0;  // In case it has no value, and is left half written.
    compute(id, known);
    known.stamp = stamp;
  }
  return known;
}

Truth Evaluator::truth(NodeId id) {
  try {
    return result(id).truth;
  } catch (const NoValue& missing) {
    // Where a guard was skipped, what it guards may have no value through no fault of the claim.
    if (!trouble_.is_skip) trouble_ = missing;
    results_[id].stamp = changed_[std::bit_width(statement_[id].free_slots)];
    return results_[id].truth = Truth::unknown;
  }
}

const Integer& Evaluator::integer(NodeId id) {
  return statement_[id].op == Op::literal ? statement_[id].value : result(id).integer;
}

const Divisor& Evaluator::divisor(NodeId id) {
  const Node& node = statement_[id];
  return node.op == Op::free_variable ? (*values_)[node.slot].coefficients : result(id).divisor;
}

/// The value, if the variables outside this slot already fix it. It saves the inner loop of most nested quantifiers.
Truth Evaluator::decided_outside(NodeId id, int slot) {
  const Node& node = statement_[id];
  if (node.free_slots >> slot == 0) return truth(id);
  if (is_connective(node.op)) return connective(node, [&](NodeId child) { return decided_outside(child, slot); });
  if (node.op != Op::forall && node.op != Op::exists) return Truth::unknown;
  const Truth on_empty = truth_of(node.op == Op::forall);
  return decided_outside(node.children[1], slot) == on_empty ? on_empty : Truth::unknown;
}

Truth Evaluator::quantify(const Node& node) {
  Truth overall = truth_of(node.op == Op::forall);
  const Truth decisive = opposite(overall);
  if (decided_outside(node.children[1], node.slot) == overall) return overall;
  for (const Curve& member : members(node.children[0])) {
    bind(node.slot, member);
    const Truth value = truth(node.children[1]);
    if (value == decisive) return value;
    if (value == Truth::unknown) overall = value;
  }
  return overall;
}

bool Evaluator::are_equal(NodeId left, NodeId right) {
  if (statement_[left].type == Type::integer) return integer(left) == integer(right);
  if (bound_curve(left) != nullptr && bound_curve(right) != nullptr)
    return bound_curve(left)->dual == bound_curve(right)->dual;
  return same_class(surface_, divisor(left), divisor(right));
}

NodeId Evaluator::chosen_branch(const Node& node) {
  const Truth condition = truth(node.children[0]);
  if (condition == Truth::unknown) throw NoValue(trouble_);
  return node.children[condition == Truth::yes ? 1 : 2];
}

Integer Evaluator::intersection(NodeId left, NodeId right) {
  if (bound_curve(left) == nullptr) std::swap(left, right);
  const Curve* curve = bound_curve(left);
  if (curve == nullptr) return intersect(surface_, divisor(left), divisor(right));
  return bound_curve(right) != nullptr ? curve->meet(*bound_curve(right)) : curve->meet(divisor(right));
}

const Integer& Evaluator::divisor_of_quotient(const Node& node) {
  const Integer& value = integer(node.children[1]);
  if (value == 0) throw NoValue{"division by zero, since " + shorten(statement_.text_of(node.children[1])) + " is 0"};
  return value;
}

Integer Evaluator::count_steps(const Divisor& start) {
  if (!stable(surface_, start)) {
    throw NoValue{"steps(...) has no value, since the shift of this non-effective class never stops"};
  }
  const auto steps = count_shifts(surface_, start, kMaxCountedSteps);
  if (!steps) throw NoValue{"steps(...) is above its limit of 1,000,000"};
  return *steps;
}

/// The first operand plus or minus the second, or minus the only one.
void Evaluator::combine(const Node& node, int sign, Result& out) {
  const bool is_binary = node.children.size() == 2;
  if (node.type == Type::integer) {
    out.integer = is_binary ? integer(node.children[0]) : 0;
    out.integer.add_product(sign, integer(node.children.back()));
    return;
  }
  out.divisor.assign(surface_.size(), 0);
  if (is_binary) out.divisor = divisor(node.children[0]);
  add_multiple(out.divisor, sign, divisor(node.children.back()));
}

void Evaluator::sum(const Node& node, Result& out) {
  out.integer = 0;
  if (node.type == Type::divisor) out.divisor.assign(surface_.size(), 0);
  for (const Curve& member : members(node.children[0])) {
    bind(node.slot, member);
    if (node.type == Type::integer) out.integer += integer(node.children[1]);
    if (node.type == Type::divisor) add_multiple(out.divisor, 1, divisor(node.children[1]));
  }
}

void Evaluator::compute(NodeId id, Result& out) {
  const Node& node = statement_[id];
  const auto number = [&](std::size_t i) -> const Integer& { return integer(node.children[i]); };
  const auto vector = [&](std::size_t i) -> const Divisor& { return divisor(node.children[i]); };
  const auto set_truth = [&](bool value) { out.truth = truth_of(value); };
  const auto set_integer = [&](Integer value) { out.integer = std::move(value); };
  const auto set_divisor = [&](const Divisor& value) { out.divisor = value; };
  const auto set_multiple = [&](const Integer& factor, const auto& value) {
    out.divisor.assign(surface_.size(), 0);
    add_multiple(out.divisor, factor, value);
  };
  const auto set_members = [&](const std::vector<Curve>& members) { out.members = &members; };
  switch (node.op) {
    case Op::free_variable: return set_divisor((*values_)[node.slot].coefficients);
    case Op::bound_variable: return set_multiple(1, bound_[node.slot]->coefficients);
    case Op::literal: return set_integer(node.value);
    case Op::constant: return set_truth(node.value != 0);
    case Op::zero: return set_multiple(0, surface_.canonical());
    case Op::canonical: return set_divisor(surface_.canonical());
    case Op::basis: return set_multiple(1, names_[id]);
    case Op::coefficient: return set_integer(dot(names_[id], (*values_)[0].coefficients));
    case Op::parameter: return set_integer(surface_.data().n);

    case Op::add: return combine(node, 1, out);
    case Op::subtract:
    case Op::negate: return combine(node, -1, out);
    case Op::multiply: return set_integer(number(0) * number(1));
    case Op::scale: return set_multiple(number(0), vector(1));
    case Op::intersect: return set_integer(intersection(node.children[0], node.children[1]));
    case Op::fraction: throw std::logic_error("a quotient was not rounded");
    case Op::modulo: return set_integer(floor_mod(number(0), divisor_of_quotient(node)));
    case Op::ceil: return set_integer(ceil_div(number(0), divisor_of_quotient(node)));
    case Op::floor: return set_integer(floor_div(number(0), divisor_of_quotient(node)));
    case Op::min: return set_integer(std::min(number(0), number(1)));
    case Op::max: return set_integer(std::max(number(0), number(1)));
    case Op::abs: return set_integer(abs(number(0)));

    case Op::shift: return set_divisor(context_.implementation().shift(surface_, vector(0)));
    case Op::stable: return set_divisor(context_.stable(vector(0)));
    case Op::steps: return set_integer(count_steps(vector(0)));
    case Op::index: return set_integer(index(surface_, vector(0)));
    case Op::h0: return set_integer(context_.h(0, vector(0)));
    case Op::h1: return set_integer(context_.h(1, vector(0)));
    case Op::h2: return set_integer(context_.h(2, vector(0)));
    case Op::oracle_h0: return set_integer(context_.oracle_h(0, vector(0)));
    case Op::oracle_h1: return set_integer(context_.oracle_h(1, vector(0)));
    case Op::oracle_h2: return set_integer(context_.oracle_h(2, vector(0)));
    case Op::effective: return set_truth(context_.h(0, vector(0)) > 0);
    case Op::in_mori_cone: return set_truth(in_mori_cone(surface_, vector(0)));
    case Op::nef: return set_truth(is_nef(surface_, vector(0)));
    case Op::ample: return set_truth(is_ample(surface_, vector(0)));
    case Op::big: return set_truth(is_big(surface_, vector(0)));

    case Op::equal: return set_truth(are_equal(node.children[0], node.children[1]));
    case Op::unequal: return set_truth(!are_equal(node.children[0], node.children[1]));
    case Op::less: return set_truth(number(0) < number(1));
    case Op::at_most: return set_truth(number(0) <= number(1));
    case Op::greater: return set_truth(number(0) > number(1));
    case Op::at_least: return set_truth(number(0) >= number(1));
    case Op::negation:
    case Op::conjunction:
    case Op::disjunction:
    case Op::implication:
    case Op::equivalence: out.truth = connective(node, [this](NodeId child) { return truth(child); }); return;
    case Op::conditional: out = result(chosen_branch(node)); return;

    case Op::curves: return set_members(surface_.data().curves());
    case Op::mori: return set_members(surface_.data().mori());
    case Op::nef_rays: return set_members(nef_rays());
    case Op::forall:
    case Op::exists: out.truth = quantify(node); return;
    case Op::sum: return sum(node, out);
  }
}

}  // namespace nefcheck
