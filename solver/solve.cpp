#include "solver/solve.hpp"

#include <algorithm>

#include "solver/lowering.hpp"
#include "solver/race.hpp"
#include "solver/regions.hpp"
#include "solver/restatement.hpp"
#include "support/files.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

using Kind = SolverAnswer::Kind;

constexpr double kRestatementSeconds = 2;

enum class Goal : std::uint8_t { counterexample, premise };

/// A claim on a surface, lowered over the integers or the reals.
class Problem {
 public:
  Problem(const Statement& statement, const Target& target, Symmetry symmetry, Goal goal, bool over_reals)
      : statement_(statement),
        target_(target),
        terms_(context_, over_reals ? Theory::reals : Theory::integers),
        geometry_(terms_, target, symmetry),
        lowering_(statement, terms_, geometry_) {
    if (goal == Goal::premise) {
      goals_.push_back(lowering_.is(statement.premise, true, Use::asserted));
    } else {
      goals_.push_back(lowering_.is(statement.root, false, Use::asserted));
      if (lowering_.is_partial()) goals_.push_back(terms_.opposite(lowering_.is(statement.root, true, Use::exact)));
    }
    std::vector<z3::expr> domain{lowering_.domain()};
    for (const z3::expr& definition : terms_.definitions()) domain.push_back(definition);
    for (z3::expr& formula : goals_) formula = terms_.all({terms_.all(domain), formula});
  }

  [[nodiscard]] bool has_products() const { return std::ranges::any_of(goals_, is_nonlinear); }
  [[nodiscard]] const Geometry& geometry() const { return geometry_; }

  Decision solve(const std::optional<Integer>& bound, const std::optional<Integer>& size, const Deadline& deadline) {
    std::vector<z3::expr> limits;
    Term total;
    for (const Quantity& variable : lowering_.variables) {
      for (const Term& k : variable.k) {
        if (bound) limits.push_back(terms_.all({terms_.non_negative(k + *bound), terms_.non_negative(-k + *bound)}));
        if (!size) continue;
        const Term magnitude = terms_.fresh("size");
        limits.push_back(terms_.all({terms_.non_negative(magnitude + k), terms_.non_negative(magnitude - k)}));
        total.add(magnitude);
      }
    }
    if (size) limits.push_back(terms_.non_negative(-total + *size));
    Decision all{z3::unsat};
    for (const z3::expr& goal : goals_) {
      Decision part = decide(terms_, terms_.all({terms_.all(limits), goal}), deadline);
      if (part.answer != z3::unsat) return part;
      for (const Query& query : part.queries) all.queries.push_back(query);
      all.regions += part.regions;
    }
    return all;
  }

  Case case_at(const z3::model& model) {
    const auto value = [&](const Term& term) {
      return parse_integer(Z3_get_numeral_string(terms_.context(), model.eval(terms_.expression(term), true)));
    };
    Case example =
        zero_case(target_.is_family() ? hirzebruch(value(geometry_.n())) : target_.surface, statement_.variables);
    for (std::size_t i = 0; i < example.values.size(); ++i) {
      std::ranges::transform(lowering_.variables[i].k, example.values[i].coefficients.begin(), value);
    }
    return example;
  }

 private:
  const Statement& statement_;
  const Target& target_;
  z3::context context_;
  Terms terms_;
  Geometry geometry_;
  Lowering lowering_;
  std::vector<z3::expr> goals_;
};

class Enquiry {
 public:
  Enquiry(const Claim& claim, const Target& target, Goal goal, const SolverOptions& options)
      : claim_(claim),
        target_(target),
        goal_(goal),
        options_(options),
        symmetry_(symmetry_of(*claim.statement, target.surface)) {}

  [[nodiscard]] SolverAnswer find() const {
    SolverAnswer answer = settle();
    if (answer.kind == Kind::none_exists && goal_ == Goal::counterexample)
      answer.restates_assumptions = is_restatement();
    return with_files(std::move(answer));
  }

  [[nodiscard]] SolverAnswer smaller(const Case& failure, Integer clean) const {
    Problem problem(*claim_.statement, target_, std::min(symmetry_, Symmetry::permutations), goal_, false);
    SolverAnswer answer;
    // Shrinking has often reached the minimum already, so ask about that first, and only then bisect.
    for (Integer best = size_of(failure), limit = best - 1; clean + 1 < best; limit = floor_div(clean + best, 2)) {
      const Decision decision = problem.solve(std::nullopt, limit, options_.deadline);
      if (decision.answer == z3::unknown) return answer;
      if (!decision.model) {
        clean = limit;
        continue;
      }
      Case found = problem.case_at(*decision.model);
      if (!in_box(found, options_.bound)) return answer;
      best = size_of(answer.model.emplace(std::move(found)));
    }
    answer.kind = Kind::none_exists;
    return answer;
  }

 private:
  [[nodiscard]] bool is_restatement() const {
    const Attempt check = [&] {
      return SolverAnswer{.kind = Kind::none_exists, .restates_assumptions = only_restates(*claim_.statement, target_)};
    };
    return isolated(target_, check, options_.deadline.after(kRestatementSeconds)).restates_assumptions;
  }

  /// A box is not Weyl invariant. But the whole lattice is, and is often the easier of the two.
  [[nodiscard]] SolverAnswer settle() const {
    const std::optional<Integer>& bound = options_.bound;
    if (!bound) return ask(symmetry_, std::nullopt, options_.deadline);
    SolverAnswer everywhere = ask(symmetry_, std::nullopt, options_.deadline.share(0.5));
    if (everywhere.kind == Kind::none_exists) {
      everywhere.reductions.emplace_back("the queries cover every divisor, and so the box");
      return everywhere;
    }
    if (everywhere.model && in_box(*everywhere.model, bound)) return everywhere;
    return ask(std::min(symmetry_, Symmetry::permutations), bound, options_.deadline);
  }

  [[nodiscard]] SolverAnswer ask(Symmetry symmetry, const std::optional<Integer>& bound,
                                 const Deadline& deadline) const {
    // No real model means no integer one; a real one means nothing. The reals come first because they are decidable,
    // so that another solver can repeat such a proof.
    const Attempt over_reals = [&] {
      Problem problem(*claim_.statement, target_, symmetry, goal_, true);
      const Decision decision = problem.solve(bound, std::nullopt, deadline);
      if (decision.answer != z3::unsat) return SolverAnswer();
      return answer_of(problem, decision, bound, "no counterexample exists over the reals, so none over the integers");
    };
    const Attempt either = [&] {
      Problem problem(*claim_.statement, target_, symmetry, goal_, false);
      const Attempt over_integers = [&] {
        return answer_of(problem, problem.solve(bound, std::nullopt, deadline), bound, "");
      };
      return problem.has_products() ? race(target_, over_reals, over_integers, deadline) : over_integers();
    };
    return isolated(target_, either, deadline);
  }

  SolverAnswer answer_of(Problem& problem, const Decision& decision, const std::optional<Integer>& bound,
                         const std::string& reduction) const {
    if (decision.answer == z3::unknown) return {};
    const Geometry& geometry = problem.geometry();
    SolverAnswer answer{.kind = decision.model ? Kind::found : Kind::none_exists,
                        .assumptions = {geometry.assumptions.begin(), geometry.assumptions.end()},
                        .definitions = {geometry.definitions.begin(), geometry.definitions.end()},
                        .reductions = {geometry.reductions.begin(), geometry.reductions.end()}};
    if (decision.model) answer.model = problem.case_at(*decision.model);
    if (!reduction.empty()) answer.reductions.push_back(reduction);
    if (decision.regions > 1) {
      answer.reductions.emplace_back("a split into regions, with a linear query to show that they cover");
    }
    if (!options_.out) return answer;
    std::string heading =
        "Claim: " + claim_.text + "\nSurface: " + target_.name + (target_.is_family() ? ", for n >= 1" : "");
    if (bound) {
      heading += "\nBound: " + bound->str() + ". Only divisors with every |k| <= " + bound->str() +
                 " are covered; beyond them the claim may be false";
    } else {
      heading += "\nBound: none. Every divisor is covered" +
                 (options_.bound ? ", and so those with every |k| <= " + options_.bound->str() : "");
    }
    for (const std::string& line : answer.assumptions) heading += "\nAssumed: " + line;
    for (const std::string& line : answer.definitions) heading += "\nDefined: " + line;
    for (const std::string& line : answer.reductions) heading += "\nReduced: " + line;
    for (const Query& query : decision.queries) answer.scripts.push_back(smtlib(query, heading));
    return answer;
  }

  [[nodiscard]] SolverAnswer with_files(SolverAnswer answer) const {
    if (answer.scripts.empty()) return answer;
    const auto name = [&](std::size_t number) {
      return "proofs/" + file_stem(claim_.name) + "." + file_stem(target_.name) + "." + std::to_string(number) +
             ".smt2";
    };
    for (const std::string& script : answer.scripts) {
      write_file(*options_.out / answer.files.emplace_back(name(answer.files.size() + 1)), script);
    }
    // The tail of an earlier, longer proof would pass for part of this one.
    for (std::size_t number = answer.files.size() + 1; std::filesystem::remove(*options_.out / name(number));) ++number;
    return answer;
  }

  const Claim& claim_;
  const Target& target_;
  Goal goal_;
  const SolverOptions& options_;
  Symmetry symmetry_;
};

SolverAnswer find_case(const Claim& claim, const Target& target, Goal goal, const SolverOptions& options) {
  if (!claim.statement)
    return {.cause = Cause::cannot_lower, .reason = "cannot lower a property that is written in C++"};
  const auto find_on = [&](const Target& part) { return Enquiry(claim, part, goal, options).find(); };
  if (!target.is_family()) return find_on(target);
  if (!target.family->is_symbolic_in_n) {
    return {.cause = Cause::cannot_lower,
            .reason = "cannot lower the infinite family '" + target.name + "'; name its members"};
  }
  // F0 has no negative curve, so it is apart from n ≥ 1.
  Target flat = target_of(hirzebruch(0));
  flat.name = "Fn-at-0";
  SolverAnswer first = find_on(flat);
  if (first.kind == Kind::found) return first;
  SolverAnswer rest = find_on(target);
  if (rest.kind != Kind::none_exists) return rest;
  if (first.kind != Kind::none_exists) return first;
  rest.restates_assumptions = rest.restates_assumptions && first.restates_assumptions;
  for (const auto list :
       {&SolverAnswer::assumptions, &SolverAnswer::definitions, &SolverAnswer::reductions, &SolverAnswer::files}) {
    for (const std::string& line : first.*list) {
      if (std::ranges::find(rest.*list, line) == (rest.*list).end()) (rest.*list).push_back(line);
    }
  }
  return rest;
}

}  // namespace

SolverAnswer find_counterexample(const Claim& claim, const Target& target, const SolverOptions& options) {
  return find_case(claim, target, Goal::counterexample, options);
}

SolverAnswer find_premise(const Claim& claim, const Target& target, const SolverOptions& options) {
  return find_case(claim, target, Goal::premise, {options.bound, options.deadline, std::nullopt});
}

SolverAnswer find_smaller(const Claim& claim, const Case& failure, const Integer& clean_size,
                          const SolverOptions& options) {
  if (!claim.statement) return {};
  const Target target = target_of(failure.surface);
  const Attempt bisection = [&] {
    return Enquiry(claim, target, Goal::counterexample, options).smaller(failure, clean_size);
  };
  return isolated(target, bisection, options.deadline);
}

}  // namespace nefcheck
