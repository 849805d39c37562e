#pragma once

#include "benchmarks/workloads.hpp"
#include "support/deadline.hpp"

namespace nefcheck {

struct BenchOptions {
  std::string filter;  ///< A regular expression, searched for in the names.
  int repetitions = 1;
  double min_seconds = 0;
  std::function<void(double)> progress;
  Deadline stop;
};

/// Google Benchmark's JSON. Throws InputError if the filter leaves nothing.
std::string run_benchmarks(const std::vector<Workload>& workloads, const BenchOptions& options);

}  // namespace nefcheck
