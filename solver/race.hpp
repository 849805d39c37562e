// Z3 does not always stop when told, and is erratic after it has been. So each attempt gets a process of its own.
#pragma once

#include "solver/solve.hpp"

namespace nefcheck {

using Attempt = std::function<SolverAnswer()>;

/// The first definite answer, or else the first attempt's reason for having none. That attempt has a head start, so
/// an easy question always gets the same proof. Those still running are killed, at the deadline at the latest.
SolverAnswer race(const Target& target, const std::vector<Attempt>& attempts, const Deadline& deadline);

}  // namespace nefcheck
