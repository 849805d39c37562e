// The engines' workloads: sweeps in the lanes beside the same sweeps done exactly, lists of surfaces, and a large fan.
#pragma once

#include "benchmarks/workloads.hpp"

namespace nefcheck {

std::vector<Workload> search_workloads(std::uint64_t seed);

struct SweepRatio {
  std::string label;  ///< The workloads are sweep/LABEL/compiled and sweep/LABEL/exact.
  const char *claim, *surface;
  int bound;
};
const std::vector<SweepRatio>& timed_sweeps();

}  // namespace nefcheck
