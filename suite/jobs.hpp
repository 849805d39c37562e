// Runs jobs in worker processes, and turns whatever goes wrong in one into an inconclusive record.
#pragma once

#include "properties/engines/mutation.hpp"
#include "suite/run.hpp"

namespace nefcheck {

/// Gives a record that is to stand unless the work goes on within so many seconds.
using RecordFallback = std::function<void(const Record&, double seconds)>;

struct JobPlan {
  std::string stage, engine;
  std::function<Record(std::size_t job, const RecordFallback&)> work;
  /// Each goes to one worker. By default every job is a group of its own.
  std::vector<std::vector<std::size_t>> groups;
};

/// The records of those that were run, in the order of the jobs.
std::vector<Record> run_jobs(const std::vector<Job>& jobs, JobPlan plan, const Run& run);

/// For each job, the failures that earlier runs left in the folder.
std::vector<std::vector<Case>> saved_cases(const std::vector<Job>& jobs, const Run& run);

}  // namespace nefcheck
