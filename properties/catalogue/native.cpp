#include "properties/catalogue/native.hpp"

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {

Claim native_claim(std::string name, std::string description, std::string text, std::vector<std::string> surfaces,
                   NativeCheck check, Subject subject, bool uses_other, bool (*needs)(const SurfaceData&)) {
  return {.name = std::move(name),
          .description = std::move(description),
          .text = std::move(text),
          .surfaces = std::move(surfaces),
          .native = check,
          .needs = needs,
          .variables = uses_other ? std::vector<Variable>{{"D"}, {"D'"}} : std::vector<Variable>{{"D"}},
          .subject = subject};
}

std::size_t choice(const Integer& seed, std::size_t count) {
  return static_cast<std::size_t>(floor_mod(seed, count).word());
}

Cohomology cohomology_in(const Context& context, const Surface& surface, const Divisor& divisor) {
  return {context.h(0, surface, divisor), context.h(1, surface, divisor), context.h(2, surface, divisor)};
}

std::string cohomology_text(const Cohomology& value) { return "(" + join({value.h0, value.h1, value.h2}, ", ") + ")"; }

Finding failure(const std::string& comparison, NamedValues sides) {
  return {true, Mismatch{comparison, std::move(sides), {}}};
}

Finding compare(const std::string& left, const Cohomology& a, const std::string& right, const Cohomology& b) {
  if (a == b) return {};
  return failure(left + " == " + right, {{left, cohomology_text(a)}, {right, cohomology_text(b)}});
}

}  // namespace nefcheck
