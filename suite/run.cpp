#include "cli/run.hpp"

#include <unistd.h>

#include <algorithm>

#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "properties/engines/saved_failures.hpp"
#include "reports/document.hpp"
#include "reports/pictures/pictures.hpp"
#include "reports/results_json.hpp"
#include "support/program.hpp"
#include "support/workers.hpp"

namespace nefcheck {
namespace {

std::string illustration(const Counterexample& found) {
  try {
    const Surface surface = load_surface(found.surface);
    if (surface.size() > 64 || height(found.divisor) > power(10, 100)) return "";
    return lattice_svg(surface, slice_around(surface, found.divisor));
  } catch (const InputError&) {  // Saved results can outlive a surface file.
    return "";
  }
}

Record unfinished(const Job& job, const std::string& engine, Cause cause, const std::string& reason) {
  Record record = blank_record(job.claim, job.target.name, engine);
  record.leave_open(cause, reason);
  return record;
}

}  // namespace

void take_folder(Options& options) {
  if (!options.has("--out")) return;
  const std::filesystem::path folder = options.text("--out");
  options.folder = std::make_shared<ReportFolder>(folder);
  // A report that is written again from the folder's own results is still of that run.
  for (const char* argument : {"FILE", "OLD", "NEW"}) {
    for (std::filesystem::path input : options.list(argument)) {
      if (!std::filesystem::is_directory(input)) input = std::filesystem::absolute(input).parent_path();
      std::error_code missing;
      if (equivalent(input, folder / "previous-run", missing)) return;
      if (equivalent(input, folder, missing) && exists(folder / "results.json")) return;
    }
  }
  options.folder->begin(options.command);
}

Report begin_report(const Options& options) {
  static_cast<void>(options.choice("--format", {"table", "json"}));
  static_cast<void>(options.jobs());
  catch_interrupts();
  return {.command = options.command, .seed = options.seed()};
}

void run_jobs(Report& report, const Options& options, const std::vector<Job>& jobs, const JobWork& work,
              std::vector<std::vector<std::size_t>> groups) {
  const std::map<std::string, std::string> engines{{"verify", "random"}, {"prove", "smt"}};
  const std::string engine =
      engines.contains(options.command) ? engines.at(options.command) : options.text("--engine", "auto");
  if (groups.empty()) {
    for (std::size_t i = 0; i < jobs.size(); ++i) groups.push_back({i});
  }
  const Task task = [&](std::size_t number, const Fallback& fallback) {
    std::vector<Record> records;
    for (const std::size_t i : groups[number]) {
      try {
        records.push_back(work(i, [&](const Record& record, double seconds) { fallback(pack({record}), seconds); }));
      } catch (const ProgramError& error) {
        records.push_back(unfinished(jobs[i], engine, Cause::broken_program,
                                     std::string("the implementation broke: ") + error.what()));
        break;
      } catch (const std::exception& error) {
        records.push_back(unfinished(jobs[i], engine, Cause::error, error.what()));
      }
    }
    return pack(std::move(records));
  };
  std::map<std::size_t, Record> finished;
  std::optional<Progress> progress(std::in_place, options.command);
  progress->update(0);
  std::string broken;
  run_in_workers(
      groups.size(), options.jobs(), task, [&](std::size_t number, const std::optional<std::string>& answer) {
        const std::vector<Record> records =
            answer ? unpack(*answer)
                   : std::vector{unfinished(jobs[groups[number][0]], engine, Cause::error, "its worker died")};
        for (std::size_t i = 0; i < records.size(); ++i) finished[groups[number][i]] = records[i];
        progress->update(static_cast<double>(finished.size()) / static_cast<double>(jobs.size()));
        if (records.back().cause == Cause::broken_program) broken = records.back().reason;
        return broken.empty();
      });
  progress.reset();
  if (!broken.empty()) note(broken);
  for (auto& [place, record] : finished) report.records.push_back(std::move(record));
}

Status finish_report(const Options& options, Report& report) {
  report.partial = report.partial || interrupted();
  const std::string shown = options.choice("--format", {"table", "json"}) == 1
                                ? results_json(report)
                                : to_terminal(outline(report, Detail::brief), use_colour());
  if (options.folder) {
    try {
      options.folder->write(report, illustration);
      for (const Record& record : report.records) save_failure(options.folder->path(), record);
    } catch (const std::runtime_error&) {
      print(shown);  // The results are not lost with the folder.
      throw;
    }
  }
  print(shown);
  if (options.has("--out") && isatty(STDERR_FILENO) != 0) {
    note("the report is " + options.text("--out") + "/index.html");
  }
  return status_of(report);
}

}  // namespace nefcheck
