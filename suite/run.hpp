// What every request is carried out in. A run shares nothing with another, so a process may make any number of them.
#pragma once

#include "reports/report_folder.hpp"
#include "suite/input/files.hpp"

namespace nefcheck {

struct Run {
  std::uint64_t seed = 1;
  unsigned jobs = 1;
  /// Gets the proofs, and keeps the failures for the next run.
  std::optional<std::filesystem::path> out;
  /// Once it has passed, the work winds up and the report is partial.
  Deadline stop;
  std::function<void(std::string_view)> note = [](std::string_view) {};
  /// Gets the name of a stage, and the share of it that is done. The last call has 1.
  std::function<void(const std::string&, double)> progress = [](const std::string&, double) {};
  SurfaceSource surfaces{stop};

  [[nodiscard]] Report empty_report(std::string command) const { return {.command = std::move(command), .seed = seed}; }
  [[nodiscard]] Report finished(Report report) const {
    report.partial = report.partial || stop.expired();
    return report;
  }
};

/// Writes the report's files, with pictures, and saves its failures.
void save_report(const Report& report, const ReportFolder& folder, Run& run);

}  // namespace nefcheck
