#include "surfaces/explain.hpp"

namespace nefcheck {

std::string vanishing_theorem(const SurfaceData& data) {
  if (!data.traits().vanishing_theorem.empty()) return std::string(data.traits().vanishing_theorem);
  if (data.states_nef_vanishing) return "the stated vanishing on the nef cone";
  return "Kawamata-Viehweg vanishing, since it is K plus a nef and big divisor";
}

Explanation explain(const Surface& surface, const Divisor& divisor, std::size_t plain_steps) {
  Explanation result{{}, zariski_decomposition(surface, divisor), 0, ""};
  if (!result.zariski) {
    result.theorem = "it lies outside the Mori cone, so it has no sections";
    return result;
  }
  Divisor current = divisor;
  while (!is_nef(surface, current)) {
    const auto decomposition = zariski_decomposition(surface, current);
    if (!decomposition) {
      result.theorem = "the shift preserves h0 and has left the Mori cone, so the class is a hole of that cone";
      return result;
    }
    ShiftStep step{{}, {}, result.steps.size() >= plain_steps};
    step.multiples = step.is_jump ? rounded_up(*decomposition) : shift_multiples(surface, current);
    current = step.result = subtract(surface, current, step.multiples);
    result.steps.push_back(std::move(step));
  }
  const std::string subject = result.steps.empty() ? "it is nef" : "the shift preserves h0, the last divisor is nef";
  if (vanishing_applies(surface, current)) {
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
  return result;
}

}  // namespace nefcheck
