#include "cli/commands/commands.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"

namespace nefcheck {

Status run_all(const Options& options) {
  Report report = begin_report(options);
  static_cast<void>(options.positive("--timeout", 1));
  if (options.has("--history")) load_history(options.text("--history"), true);
  Options part = options;
  part.command = "verify";
  add_verification(report, part);
  part.command = "prove";
  if (!interrupted()) add_proofs(report, part, false);
  part.command = "bench";
  part.values.erase("--surfaces");
  part.values["--quick"] = {""};
  if (!interrupted()) add_timings(report, part);
  return finish_report(options, report);
}

}  // namespace nefcheck
