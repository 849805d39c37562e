#include "benchmarks/compare.hpp"

#include <unistd.h>

#include <fstream>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "reports/results_json.hpp"

namespace nefcheck {
namespace {

/// The program, if the path is one or is a build folder.
std::optional<std::string> build_at(std::filesystem::path path) {
  if (std::filesystem::is_directory(path)) path /= "nefcheck";
  std::string start(2, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), 2);
  if (access(path.c_str(), X_OK) != 0 || (start != "\177E" && start != "#!")) return std::nullopt;
  return std::filesystem::absolute(path);
}

std::vector<Timing> saved_timings(const std::string& path) {
  std::vector<Timing> timings = timings_of(load_results(path).benchmarks);
  if (timings.empty()) throw InputError(path + ": it holds no benchmarks");
  return timings;
}

}  // namespace

Status run_compare(const Options& options) {
  Report report = begin_report(options);
  const double threshold = options.positive("--threshold", 10) / 100;
  const auto before = build_at(options.text("OLD"));
  const auto after = build_at(options.text("NEW"));
  if (before && after) {
    Progress progress("compare");
    BuildPair builds{
        .before = *before, .after = *after, .filter = options.text("--filter"), .progress = [&](double share) {
          progress.update(share);
        }};
    builds.closer_runs = static_cast<int>(options.count("--repetitions", 1, 1000).value_or(builds.closer_runs));
    report.changes = compare_builds(builds, threshold);
  } else if (before || after) {
    throw InputError("compare takes two results of bench or two builds, but only " +
                     before.value_or(after.value_or("")) + " is a build");
  } else {
    if (options.has("--filter") || options.has("--repetitions")) {
      throw InputError("--filter and --repetitions are for comparing two builds");
    }
    const std::vector<Timing> old_timings = saved_timings(options.text("OLD"));
    report.changes = compare_timings(old_timings, saved_timings(options.text("NEW")), threshold);
  }
  return finish_report(options, report);
}

}  // namespace nefcheck
