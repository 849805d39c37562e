#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"

namespace nefcheck {

Status run_report(const Options& options) {
  begin_report(options);
  const std::vector<std::string> paths = options.list("FILE");
  Report report = load_results(paths.at(0));
  for (std::size_t i = 1; i < paths.size(); ++i) {
    Report part = load_results(paths[i]);
    if (part.command != report.command) report.command = "report";
    report.partial = report.partial || part.partial;
    std::ranges::move(part.records, std::back_inserter(report.records));
    std::ranges::move(part.changes, std::back_inserter(report.changes));
    if (!part.history.empty()) report.history = std::move(part.history);
    if (part.benchmarks.empty()) continue;
    if (!report.benchmarks.empty()) note("showing the benchmarks of " + paths[i] + " in place of the earlier ones");
    report.benchmarks = std::move(part.benchmarks);
    report.ratios = std::move(part.ratios);
  }
  if (options.has("--history")) add_history(report, options.text("--history"));
  return finish_report(options, report);
}

}  // namespace nefcheck
