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
    : statement_(statement), context_(context), surface_(context.surface()), slots_(statement.nodes.size()) {
  for (NodeId id = 0; id < slots_.size(); ++id) {
    const Node& node = statement[id];
    if (node.op == Op::basis || node.op == Op::coefficient) {
      slots_[id].position = resolve_name(statement, node, surface_);
    }
    if (node.range == Range::nef_rays && nef_rays_.empty()) {
      for (const Divisor& ray : surface_.nef_generators()) nef_rays_.push_back(surface_.data().curve(ray));
    }
  }
}

void Evaluator::set(const Divisor& divisor, const Divisor& other) {
  divisor_ = &divisor;
  other_ = &other;
  changed_[0] = ++clock_;
  trouble_ = {};
}

std::uint64_t Evaluator::stamp_of(const Node& node) const { return changed_[std::bit_width(node.free_slots)]; }

const std::vector<Curve>& Evaluator::members(Range range) {
  if (range == Range::nef_rays) return nef_rays_;
  return range == Range::curves ? surface_.data().curves : surface_.data().mori;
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
  return statement_[id].op == Op::variable ? bound_[statement_[id].slot] : nullptr;
}

Truth Evaluator::truth(NodeId id) {
  const Node& node = statement_[id];
  Slot& slot = slots_[id];
  if (slot.stamp != stamp_of(node)) {
    slot.truth = compute_truth(node);
    slot.stamp = stamp_of(node);
  }
  return slot.truth;
}

Truth Evaluator::compute_truth(const Node& node) {
  if (is_connective(node.op)) return connective(node, [this](NodeId id) { return truth(id); });
  if (node.op == Op::forall || node.op == Op::exists) return quantify(node);
  if (node.op == Op::equivalence || node.op == Op::conditional) {
    const Truth first = truth(node.children[0]);
    if (first == Truth::unknown) return first;
    if (node.op == Op::conditional) return truth(node.children[first == Truth::yes ? 1 : 2]);
    return first == Truth::yes ? truth(node.children[1]) : opposite(truth(node.children[1]));
  }
  try {
    return truth_of(atom(node));
  } catch (const NoValue& missing) {
    // Where a guard was skipped, what it guards may have no value through no fault of the claim.
    if (!trouble_.is_skip) trouble_ = missing;
    return Truth::unknown;
  }
}

/// The value, if the variables outside this slot already fix it. It saves the inner loop of most nested quantifiers.
Truth Evaluator::decided_outside(NodeId id, int slot) {
  const Node& node = statement_[id];
  if (node.free_slots >> slot == 0) return truth(id);
  if (is_connective(node.op)) return connective(node, [&](NodeId child) { return decided_outside(child, slot); });
  if (node.op != Op::forall && node.op != Op::exists) return Truth::unknown;
  const Truth on_empty = truth_of(node.op == Op::forall);
  return decided_outside(node.children[0], slot) == on_empty ? on_empty : Truth::unknown;
}

Truth Evaluator::quantify(const Node& node) {
  Truth result = truth_of(node.op == Op::forall);
  const Truth decisive = opposite(result);
  if (decided_outside(node.children[0], node.slot) == result) return result;
  for (const Curve& member : members(node.range)) {
    bind(node.slot, member);
    const Truth value = truth(node.children[0]);
    if (value == decisive) return value;
    if (value == Truth::unknown) result = value;
  }
  return result;
}

bool Evaluator::atom(const Node& node) {
  if (node.op == Op::constant) return node.value != 0;
  const NodeId left = node.children.front();
  const NodeId right = node.children.back();
  switch (node.op) {
    case Op::effective: return context_.h(0, divisor(left)) > 0;
    case Op::in_mori_cone: return in_mori_cone(surface_, divisor(left));
    case Op::nef: return is_nef(surface_, divisor(left));
    case Op::ample: return is_ample(surface_, divisor(left));
    case Op::big: return is_big(surface_, divisor(left));
    case Op::less: return integer(left) < integer(right);
    case Op::at_most: return integer(left) <= integer(right);
    case Op::greater: return integer(left) > integer(right);
    case Op::at_least: return integer(left) >= integer(right);
    default: break;
  }
  const bool wanted = node.op == Op::equal;
  if (statement_[left].type == Type::integer) return (integer(left) == integer(right)) == wanted;
  if (bound_curve(left) != nullptr && bound_curve(right) != nullptr) {
    return (bound_curve(left)->dual == bound_curve(right)->dual) == wanted;
  }
  return same_class(surface_, divisor(left), divisor(right)) == wanted;
}

NodeId Evaluator::chosen_branch(const Node& node) {
  const Truth condition = truth(node.children[0]);
  if (condition == Truth::unknown) throw NoValue(trouble_);
  return node.children[condition == Truth::yes ? 1 : 2];
}

const Integer& Evaluator::integer(NodeId id) {
  const Node& node = statement_[id];
  Slot& slot = slots_[id];
  if (node.op == Op::literal) return node.value;
  if (node.op == Op::coefficient) return (*divisor_)[slot.position];
  if (slot.stamp != stamp_of(node)) {
    slot.integer = compute_integer(node);
    slot.stamp = stamp_of(node);
  }
  return slot.integer;
}

Integer Evaluator::intersection(NodeId left, NodeId right) {
  if (bound_curve(left) == nullptr) std::swap(left, right);
  const Curve* curve = bound_curve(left);
  if (curve == nullptr) return intersect(surface_, divisor(left), divisor(right));
  return bound_curve(right) != nullptr ? curve->meet(*bound_curve(right)) : curve->meet(divisor(right));
}

Integer Evaluator::divide(const Node& node) {
  const Integer& a = integer(node.children[0]);
  const Integer& b = integer(node.children[1]);
  if (b == 0) throw NoValue{"division by zero, since " + shorten(statement_.text_of(node.children[1])) + " is 0"};
  if (node.op == Op::modulo) return floor_mod(a, b);
  return node.op == Op::ceil ? ceil_div(a, b) : floor_div(a, b);
}

Integer Evaluator::count_steps(const Divisor& start) {
  if (!stable(surface_, start)) {
    throw NoValue{"steps(...) has no value, since the shift of this non-effective class never stops"};
  }
  const auto steps = count_shifts(surface_, start, kMaxCountedSteps);
  if (!steps) throw NoValue{"steps(...) is above its limit of 1,000,000"};
  return *steps;
}

Integer Evaluator::compute_integer(const Node& node) {
  if (node.op == Op::parameter) return surface_.data().n;
  const NodeId left = node.children.front();
  const NodeId right = node.children.back();
  switch (node.op) {
    case Op::intersect: return intersection(left, right);
    case Op::h: return context_.h(static_cast<int>(node.value.word()), divisor(left));
    case Op::oracle_h: return context_.oracle_h(static_cast<int>(node.value.word()), divisor(left));
    case Op::index: return index(surface_, divisor(left));
    case Op::steps: return count_steps(divisor(left));
    case Op::add: return integer(left) + integer(right);
    case Op::subtract: return integer(left) - integer(right);
    case Op::multiply: return integer(left) * integer(right);
    case Op::negate: return -integer(left);
    case Op::abs: return abs(integer(left));
    case Op::min: return std::min(integer(left), integer(right));
    case Op::max: return std::max(integer(left), integer(right));
    case Op::conditional: return integer(chosen_branch(node));
    case Op::sum: break;
    default: return divide(node);
  }
  Integer total;
  for (const Curve& member : members(node.range)) {
    bind(node.slot, member);
    total += integer(left);
  }
  return total;
}

const Divisor& Evaluator::divisor(NodeId id) {
  const Node& node = statement_[id];
  if (node.op == Op::free_divisor) return *divisor_;
  if (node.op == Op::other_divisor) return *other_;
  if (node.op == Op::canonical) return surface_.canonical();
  Slot& slot = slots_[id];
  if (slot.stamp != stamp_of(node)) {
    compute_divisor(node, slot);
    slot.stamp = stamp_of(node);
  }
  return slot.divisor;
}

void Evaluator::compute_divisor(const Node& node, Slot& slot) {
  Divisor& result = slot.divisor;
  result.assign(surface_.size(), 0);
  switch (node.op) {
    case Op::basis: result[slot.position] = 1; break;
    case Op::variable: add_multiple(result, 1, bound_[node.slot]->coefficients); break;
    case Op::shift: result = context_.implementation().shift(surface_, divisor(node.children[0])); break;
    case Op::stable: result = context_.stable(divisor(node.children[0])); break;
    case Op::scale: add_multiple(result, integer(node.children[0]), divisor(node.children[1])); break;
    case Op::negate: add_multiple(result, -1, divisor(node.children[0])); break;
    case Op::conditional: result = divisor(chosen_branch(node)); break;
    case Op::add:
    case Op::subtract:
      result = divisor(node.children[0]);
      add_multiple(result, node.op == Op::add ? 1 : -1, divisor(node.children[1]));
      break;
    case Op::sum:
      for (const Curve& member : members(node.range)) {
        bind(node.slot, member);
        add_multiple(result, 1, divisor(node.children[0]));
      }
      break;
    default: break;
  }
}

}  // namespace nefcheck
