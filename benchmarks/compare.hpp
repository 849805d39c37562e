// Which benchmarks got slower.
#pragma once

#include <functional>

#include "reports/record.hpp"

namespace nefcheck {

/// Enough for the corrected test to see past three outliers among some forty benchmarks.
inline constexpr int kComparedRuns = 16;

/// The chance of ranks at least this much in favour of `after` being larger, if both come from one distribution: the
/// one-sided Mann–Whitney test. Exact for small samples, with ties counted against a difference.
double rank_test(const std::vector<double>& before, const std::vector<double>& after);

/// Slower means that the median rose by more than `threshold`, and that the rank test is significant at 5 % after
/// Holm's correction for the number of benchmarks.
std::vector<Change> compare_timings(const std::vector<Timing>& before, const std::vector<Timing>& after,
                                    double threshold);

/// Runs two builds in turn, in the order ABBA, so that a drift of the machine falls on both alike.
std::pair<std::vector<Timing>, std::vector<Timing>> interleave_builds(const std::string& before,
                                                                      const std::string& after,
                                                                      const std::vector<std::string>& arguments,
                                                                      int rounds,
                                                                      const std::function<void(double)>& progress);

}  // namespace nefcheck
