// Random well-typed claims that reach every word of the language but the oracle's.
#pragma once

#include "properties/engines/judge.hpp"
#include "properties/generators/entropy.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

class RandomClaims {
 public:
  /// An invariant one names no coordinate, or with `coordinates` of 1 only the first.
  RandomClaims(const Surface& surface, Entropy& entropy, std::size_t coordinates) : entropy_(entropy) {
    const std::size_t count = std::min(coordinates, surface.size());
    for (std::size_t i = 0; i < count; ++i) {
      divisors_.push_back(surface.basis()[i]);
      integers_.push_back(coefficient_names(surface)[i]);
    }
  }

  std::string truth(int depth) {
    if (depth == 0)
      return fill(pick({"nef(D)", "ample(D)", "big(D)", "in_mori_cone(D)", "effective(D)", "true", "I < I"}), 0);
    return fill(pick({"nef(V)",
                      "ample(V)",
                      "big(V)",
                      "in_mori_cone(V)",
                      "effective(V)",
                      "I < I",
                      "I <= I",
                      "I > I",
                      "I >= I",
                      "I == I",
                      "I != I",
                      "V == V",
                      "V != 0",
                      "not T",
                      "T and T",
                      "T or T",
                      "T => T",
                      "T <=> T",
                      "if T then T else T",
                      "forall B: T",
                      "exists B: T"}),
                depth - 1);
  }

  std::string integer(int depth) {
    if (depth == 0) return entropy_.one_in(2) ? "(" + vector(0) + ".K)" : entropy_.pick(integers_);
    return fill(pick({"I + I",
                      "I - I",
                      "-I",
                      "I * I",
                      "3 * I",
                      "V.V",
                      "I % I",
                      "I % 3",
                      "ceil(I / I)",
                      "floor(I / -2)",
                      "min(I, I)",
                      "max(I, I)",
                      "abs(I)",
                      "h0(V)",
                      "h1(V)",
                      "h2(V)",
                      "ind(V)",
                      "steps(V)",
                      "if T then I else I",
                      "sum B: I"}),
                depth - 1);
  }

  std::string vector(int depth) {
    if (depth == 0) return entropy_.pick(divisors_);
    return fill(
        pick({"V + V", "V - V", "-V", "2 * V", "I * V", "shift(V)", "stable(V)", "if T then V else V", "sum B: V"}),
        depth - 1);
  }

 private:
  std::string pick(std::initializer_list<const char*> forms) { return entropy_.pick(forms); }

  /// T, I and V stand for a truth value, an integer and a divisor, and B for a binder.
  std::string fill(const std::string& form, int depth) {
    const std::size_t outer = divisors_.size();
    std::string text;
    for (const char c : form) {
      const int own = entropy_.one_in(3) ? 0 : depth;
      if (c == 'T') text += truth(own);
      if (c == 'I') text += integer(own);
      if (c == 'V') text += vector(own);
      if (c == 'B')
        text += divisors_.emplace_back("C" + std::to_string(outer)) + " in " +
                pick({"curves", "curves", "mori", "nef_rays"});
      if (std::string_view("TIVB").find(c) == std::string_view::npos) text += c;
    }
    divisors_.resize(outer);
    return "(" + text + ")";
  }

  Entropy& entropy_;
  std::vector<std::string> divisors_{"D", "D", "D", "D'", "K"};
  std::vector<std::string> integers_{"n", "2", "(-3)"};
};

/// The case with these values for D and D′, as far as the claim has them.
inline Case case_for(const Claim& claim, const Surface& surface, const Divisor& first, const Divisor& second) {
  Case example = zero_case(surface, claim.variables);
  for (Value& value : example.values) value.coefficients = value.name == "D" ? first : second;
  return example;
}

/// The evaluator's value of an integer term, as text. Nothing if it has none.
inline std::optional<std::string> value_of(const std::string& term, const Surface& surface, const Divisor& first,
                                           const Divisor& second) {
  const Claim claim = claim_from_text(term + " != " + term);
  Judge judge(claim, core_implementation());
  Record record;
  if (!judge.refute_briefly(record, case_for(claim, surface, first, second))) return std::nullopt;
  return record.counterexample.value().sides.at(0).second;
}

}  // namespace nefcheck
