#include "properties/language/words.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace nefcheck {
namespace {

constexpr auto kKeywords =
    std::to_array<std::string_view>({"not", "and", "or", "if", "then", "else", "forall", "exists", "sum", "in",
                                     "curves", "mori", "nef_rays", "true", "false"});

/// A word that is invariant and has an exact formula, and whose spelling the parser knows.
Word plain(std::string_view name) {
  return {.name = name, .invariance = Invariance::weyl, .lowered = Lowered::exactly};
}

Word coordinate(std::string_view name) {
  return {.name = name, .invariance = Invariance::coordinate, .lowered = Lowered::exactly};
}

/// A function or a set that the form, K and the cones define, so that it is invariant.
Word intrinsic(std::string_view name, std::vector<Type> arguments, Type result, Lowered lowered,
               Asks asks = Asks::nothing) {
  Word word{.name = name,
            .syntax = arguments.empty() ? Syntax::set : Syntax::function,
            .arguments = std::move(arguments),
            .result = result,
            .invariance = Invariance::weyl,
            .lowered = lowered,
            .asks = asks};
  if (asks == Asks::oracle) word.obstacle = "an oracle";
  if (lowered == Lowered::with_one_curve) word.obstacle = "an unbounded iteration";
  return word;
}

/// Nothing beyond the last word.
std::optional<Word> row_of(Op op) {
  using enum Type;
  using enum Lowered;
  switch (op) {
    case Op::free_variable: return plain("D");
    case Op::bound_variable: return plain("C");
    case Op::literal: return plain("1");
    case Op::constant: return plain("true");
    case Op::zero: return plain("0");
    case Op::canonical: return plain("K");
    case Op::basis: return coordinate("e1");
    case Op::coefficient: return coordinate("k1");
    case Op::parameter: return plain("n");

    case Op::add: return plain("a + b");
    case Op::subtract: return plain("a - b");
    case Op::negate: return plain("-a");
    case Op::multiply: return plain("a * b");
    case Op::scale: return plain("a * D");
    case Op::intersect: return plain("A.B");
    case Op::fraction: return plain("a / b");
    case Op::modulo: return plain("a % b");
    case Op::ceil: return intrinsic("ceil", {fraction}, integer, exactly);
    case Op::floor: return intrinsic("floor", {fraction}, integer, exactly);
    case Op::min: return intrinsic("min", {integer, integer}, integer, exactly);
    case Op::max: return intrinsic("max", {integer, integer}, integer, exactly);
    case Op::abs: return intrinsic("abs", {integer}, integer, exactly);

    case Op::shift: return intrinsic("shift", {divisor}, divisor, exactly, Asks::shift);
    case Op::stable: return intrinsic("stable", {divisor}, divisor, with_one_curve, Asks::shift);
    case Op::steps: return intrinsic("steps", {divisor}, integer, with_one_curve);
    case Op::index: return intrinsic("ind", {divisor}, integer, exactly);
    case Op::h0: return intrinsic("h0", {divisor}, integer, exactly, Asks::cohomology);
    case Op::h1: return intrinsic("h1", {divisor}, integer, exactly, Asks::cohomology);
    case Op::h2: return intrinsic("h2", {divisor}, integer, exactly, Asks::cohomology);
    case Op::oracle_h0: return intrinsic("oracle_h0", {divisor}, integer, no, Asks::oracle);
    case Op::oracle_h1: return intrinsic("oracle_h1", {divisor}, integer, no, Asks::oracle);
    case Op::oracle_h2: return intrinsic("oracle_h2", {divisor}, integer, no, Asks::oracle);
    case Op::effective: return intrinsic("effective", {divisor}, truth, exactly, Asks::effectivity);
    case Op::in_mori_cone: return intrinsic("in_mori_cone", {divisor}, truth, exactly);
    case Op::nef: return intrinsic("nef", {divisor}, truth, exactly);
    case Op::ample: return intrinsic("ample", {divisor}, truth, exactly);
    case Op::big: return intrinsic("big", {divisor}, truth, exactly);

    case Op::equal: return plain("==");
    case Op::unequal: return plain("!=");
    case Op::less: return plain("<");
    case Op::at_most: return plain("<=");
    case Op::greater: return plain(">");
    case Op::at_least: return plain(">=");
    case Op::negation: return plain("not");
    case Op::conjunction: return plain("and");
    case Op::disjunction: return plain("or");
    case Op::implication: return plain("=>");
    case Op::equivalence: return plain("<=>");
    case Op::conditional: return plain("if");

    case Op::curves: return intrinsic("curves", {}, divisor_set, exactly);
    case Op::mori: return intrinsic("mori", {}, divisor_set, exactly);
    case Op::nef_rays: return intrinsic("nef_rays", {}, divisor_set, exactly);
    case Op::forall: return plain("forall");
    case Op::exists: return plain("exists");
    case Op::sum: return plain("sum");
  }
  return std::nullopt;
}

}  // namespace

const std::vector<Word>& all_words() {
  static const std::vector<Word> words = [] {
    std::vector<Word> rows;
    while (std::optional<Word> row = row_of(static_cast<Op>(rows.size()))) {
      row->op = static_cast<Op>(rows.size());
      rows.push_back(std::move(*row));
    }
    return rows;
  }();
  return words;
}

const Word& word_of(Op op) { return all_words().at(static_cast<std::size_t>(op)); }

const Word* find_word(std::string_view name) {
  const auto found = std::ranges::find_if(
      all_words(), [&](const Word& word) { return word.name == name && word.syntax != Syntax::special; });
  return found == all_words().end() ? nullptr : &*found;
}

bool is_keyword(std::string_view name) { return std::ranges::find(kKeywords, name) != kKeywords.end(); }

std::vector<std::string> vocabulary() {
  std::vector<std::string> names{"D", "K"};
  for (const Word& word : all_words()) {
    if (word.syntax != Syntax::special) names.emplace_back(word.name);
  }
  names.insert(names.end(), kKeywords.begin(), kKeywords.end());
  return names;
}

}  // namespace nefcheck
