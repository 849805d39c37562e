// Values for all of a claim's variables at once: towards its premise, and in relation to each other.
#pragma once

#include "properties/generators/strata.hpp"
#include "properties/language/hypotheses.hpp"

namespace nefcheck {

struct DrawnCase {
  Case example;
  std::string stratum;  ///< Of its first divisor.
};

/// `divisors` gives each divisor before it is confined to its cone or related to another. No value passes the cap.
rc::Gen<DrawnCase> random_cases(const Surface& surface, const std::vector<Variable>& variables,
                                const std::vector<Cone>& cones, const rc::Gen<Draw>& divisors,
                                const std::optional<Integer>& cap);

}  // namespace nefcheck
