#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "properties/sweep/sweep.hpp"

namespace nefcheck {

Status run_merge(const Options& options) {
  Report report = begin_report(options);
  std::vector<std::vector<Record>> shards;
  for (const std::string& path : options.list("FILE")) {
    Report part = load_results(path);
    if (is_placeholder(part)) {
      note(path + ": this shard's run has not ended");
      continue;
    }
    report.partial = report.partial || part.partial;
    shards.push_back(std::move(part.records));
  }
  report.partial = report.partial || shards.empty();
  if (!shards.empty()) report.records = merge_shards(shards);
  return finish_report(options, report);
}

}  // namespace nefcheck
