#include "surfaces/explain.hpp"

namespace nefcheck {

std::string vanishing_theorem(const SurfaceData& data) {
  if (!data.traits().vanishing_theorem.empty()) return std::string(data.traits().vanishing_theorem);
  if (data.states_nef_vanishing) return "the stated vanishing on the nef cone";
  return "Kawamata-Viehweg vanishing, since it is K plus a nef and big divisor";
}

namespace {

void take(SectionCount count, const std::string& lead, Explanation& result) {
  result.h0 = std::move(count.h0);
  result.theorem = lead + count.reason;
  result.is_conjectured = count.is_conjectured;
}

void explain_by_shift(const Surface& surface, Divisor current, std::size_t plain_steps, Explanation& result) {
  result.zariski = decompose(result.curves, current);
  if (!result.zariski) {
    result.theorem = "it lies outside the Mori cone, so it has no sections";
    return;
  }
  while (true) {
    const auto decomposition = decompose(result.curves, current);
    if (!decomposition) {
      result.theorem = "the shift preserves h0 and has left the Mori cone, so the class is a hole of that cone";
      return;
    }
    if (decomposition->negative.empty()) break;
    ShiftStep step{{}, {}, result.steps.size() >= plain_steps};
    step.multiples = step.is_jump ? rounded_up(*decomposition)
                                  : shift_multiples(result.curves, result.curves.negative_on(current).value());
    current = step.result = subtract(result.curves, current, step.multiples);
    result.steps.push_back(std::move(step));
  }
  const std::string subject = result.steps.empty() ? "it is nef" : "the shift preserves h0, the last divisor is nef";
  if (const auto count = surface.data().traits().nef_sections) {
    take(count(surface.data(), current), subject + ", and ", result);
  } else if (vanishing_applies(surface, current)) {
    result.h0 = h0_by_shift(surface, current);
    result.theorem = subject + ", and its h0 is its index by " + vanishing_theorem(surface.data());
  } else if (height(current) == 0 && zero_is_trivial(surface)) {
    result.h0 = 1;
    result.theorem = subject + ", and it is the trivial bundle, whose sections are the constants";
  } else if (height(current) == 0) {
    result.h0.reset();
    result.theorem = subject + ", but this lattice cannot tell the trivial bundle from the moving part of K";
  } else {
    result.h0.reset();
    result.theorem = subject + ", but no vanishing theorem applies to it";
  }
}

}  // namespace

Explanation explain(const Surface& surface, const Divisor& divisor, std::size_t plain_steps) {
  require_size(surface, divisor.size());
  Explanation result{.curves = CurveFinder(surface.data()), .h0 = 0};
  if (const auto count = surface.data().traits().sections) {
    take(count(surface.data(), divisor), "", result);
    return result;
  }
  try {
    explain_by_shift(surface, divisor, plain_steps, result);
  } catch (const UnknownCohomology& limit) {
    take({std::nullopt, limit.what()}, "", result);
  }
  return result;
}

}  // namespace nefcheck
