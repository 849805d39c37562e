// The linear inequalities that a claim's hypotheses imply. A term is linear just if translating it takes no step.
#include "properties/compiled/linear_premise.hpp"

#include "properties/compiled/compiler.hpp"
#include "properties/language/hypotheses.hpp"

namespace nefcheck {
namespace {

/// Of a comparison that has this value: terms that are not negative.
LaneTerms non_negative_terms(Op op, bool value, const LaneTerm& gap) {
  if (op == (value ? Op::equal : Op::unequal)) return {gap, 0 - gap};
  if (op == (value ? Op::at_least : Op::less)) return {gap};
  if (op == (value ? Op::greater : Op::at_most)) return {gap - 1};
  if (op == (value ? Op::at_most : Op::greater)) return {0 - gap};
  if (op == (value ? Op::less : Op::at_least)) return {-1 - gap};
  return {};
}

AffineForm affine_form_of(const LaneTerm& term) {
  AffineForm affine{term.constant, term.multiples};
  for (auto& [place, factor] : affine.form) place -= kFirstRegister;
  return affine;
}

}  // namespace

void LaneCompiler::add_consequences(NodeId id, bool value, std::vector<AffineForm>& forms) {
  const Node& node = statement_[statement_.bare(id)];
  if (node.op == Op::negation) return add_consequences(node.children[0], !value, forms);
  if (node.op == (value ? Op::conjunction : Op::disjunction)) {
    for (const NodeId part : node.children) add_consequences(part, value, forms);
    return;
  }
  const ProgramBuilder::Mark start = builder_.mark();
  LaneTerms terms;
  try {
    if (node.op == (value ? Op::forall : Op::exists)) {
      for (const Divisor& member : members_of(node)) {
        with_member(node, member, [&] {
          add_consequences(node.children[1], value, forms);
          return LaneValue();
        });
      }
    } else if (const std::optional<Cone> cone = cone_of_word(node.op); cone && value) {
      const LaneTerms divisor = this->value(node.children[0]).numerators;
      for (const SparseVector& form : forms_bounding(origin_.surface, *cone)) terms.push_back(form_at(form, divisor));
    } else if (!non_negative_terms(node.op, value, 0).empty() && is_numeric(statement_[node.children[0]].type)) {
      terms = non_negative_terms(node.op, value, gap(node)[0]);
    }
  } catch (const Inexpressible&) {
    terms.clear();
  }
  if (builder_.mark() == start) std::ranges::transform(terms, std::back_inserter(forms), affine_form_of);
  builder_.roll_back(start);
  translated_.clear();
}

std::vector<AffineForm> linear_premise(const Statement& statement, const Surface& surface) {
  std::vector<AffineForm> forms;
  if (!LaneCompiler::accepts(statement, surface)) return forms;
  LaneCompiler compiler(statement, surface, 1, {});
  // What the oracle is asked on the way is counted, so nothing after that may be passed over.
  for (const Node* node = &statement[statement.bare(statement.root)];
       node->op == Op::implication && !compiler.asks_oracle(node->children[0]);
       node = &statement[statement.bare(node->children[1])]) {
    compiler.add_consequences(node->children[0], true, forms);
  }
  return forms;
}

}  // namespace nefcheck
