#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "benchmarks/compare.hpp"
#include "benchmarks/peers.hpp"
#include "benchmarks/run.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "cli/run.hpp"
#include "reports/results_json.hpp"

namespace nefcheck {
namespace {

std::vector<Workload> chosen_workloads(const Options& options) {
  return workloads(options.has("--surfaces") ? single_surfaces(options) : std::vector<Surface>(), options.seed());
}

/// Waits for the lock on the file that has this name. Another run may replace the file meanwhile.
int lock_file(const std::filesystem::path& path) {
  while (true) {
    const int file = open(path.c_str(), O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
    struct stat locked{};
    struct stat named{};
    const bool can_lock = flock(file, LOCK_EX) == 0 && fstat(file, &locked) == 0;
    if (!can_lock || (stat(path.c_str(), &named) == 0 && named.st_ino == locked.st_ino)) return file;
    close(file);
  }
}

/// Replaces the file whole, under a lock, so that neither a crash nor a second run loses a line.
void append_to_history(const std::filesystem::path& path, const HistoryEntry& entry) {
  prepare_folder(std::filesystem::absolute(path).parent_path());
  const std::shared_ptr<void> unlock(nullptr, [lock = lock_file(path)](void*) { close(lock); });
  std::string text = read_text(path);
  if (!text.empty() && text.back() != '\n') text += '\n';
  write_file(path, text + history_line(entry));
}

}  // namespace

void add_history(Report& report, const std::string& path) {
  History history = load_history(path, false);
  for (const std::size_t line : history.cut_lines)
    note(path + ": line " + std::to_string(line) + " was cut off, and is passed over");
  report.history = std::move(history.entries);
}

void add_timings(Report& report, const Options& options) {
  const bool quick = options.has("--quick");
  const std::string history = options.text("--history");
  if (!history.empty()) load_history(history, true);
  Progress progress("bench");
  const BenchOptions bench{
      options.text("--filter"),
      static_cast<int>(options.count("--repetitions", 1, 1000).value_or(quick ? 7 : kComparedRuns)),
      options.positive("--min-time", quick ? 0.005 : 0.02), [&](double share) { progress.update(share); }};
  report.benchmarks = run_benchmarks(chosen_workloads(options), bench);
  report.ratios = ratios_of(timings_of(report.benchmarks));
  if (options.has("--peers")) {
    measure_peers(report, std::filesystem::read_symlink("/proc/self/exe"), options.seed(), quick);
  }
  if (history.empty() || interrupted()) return;
  append_to_history(history, history_entry_of(report.benchmarks));
  add_history(report, history);
}

Status run_bench(const Options& options) {
  if (options.has("--list")) {
    for (const Workload& workload : chosen_workloads(options)) print(workload.name + "\n");
    return Status::passed;
  }
  Report report = begin_report(options);
  add_timings(report, options);
  return finish_report(options, report);
}

}  // namespace nefcheck
