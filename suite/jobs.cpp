#include "suite/jobs.hpp"

#include "properties/engines/saved_failures.hpp"
#include "support/program.hpp"
#include "support/workers.hpp"

namespace nefcheck {

std::vector<Record> run_jobs(const std::vector<Job>& jobs, JobPlan plan, const Run& run) {
  if (plan.groups.empty()) {
    for (std::size_t i = 0; i < jobs.size(); ++i) plan.groups.push_back({i});
  }
  const auto unfinished = [&](std::size_t i, Cause cause, const std::string& reason) {
    Record record = blank_record(jobs[i].claim, jobs[i].target.name, plan.engine);
    record.leave_open(cause, reason);
    return record;
  };
  const Task task = [&](std::size_t group, const Fallback& fallback) {
    std::vector<Record> records;
    for (const std::size_t i : plan.groups[group]) {
      try {
        records.push_back(
            plan.work(i, [&](const Record& record, double seconds) { fallback(pack({record}), seconds); }));
      } catch (const ProgramError& error) {
        records.push_back(
            unfinished(i, Cause::broken_program, std::string("the implementation broke: ") + error.what()));
        break;
      } catch (const std::exception& error) {
        records.push_back(unfinished(i, Cause::error, error.what()));
      }
    }
    return pack(std::move(records));
  };

  std::map<std::size_t, Record> finished;
  std::string broken;
  const TaskDone done = [&](std::size_t group, const std::optional<std::string>& answer) {
    const std::vector<std::size_t>& members = plan.groups[group];
    const std::vector<Record> records =
        answer ? unpack(*answer) : std::vector{unfinished(members[0], Cause::error, "its worker died")};
    for (std::size_t i = 0; i < records.size(); ++i) finished[members[i]] = records[i];
    run.progress(plan.stage, static_cast<double>(finished.size()) / static_cast<double>(jobs.size()));
    if (records.back().cause == Cause::broken_program) broken = records.back().reason;
    return broken.empty();
  };
  run.progress(plan.stage, 0);
  run_in_workers(plan.groups.size(), run.jobs, task, done, run.stop);
  run.progress(plan.stage, 1);
  if (!broken.empty()) run.note(broken);

  std::vector<Record> records;
  records.reserve(finished.size());
  for (auto& [place, record] : finished) records.push_back(std::move(record));
  return records;
}

std::vector<std::vector<Case>> saved_cases(const std::vector<Job>& jobs, const Run& run) {
  std::vector<std::vector<Case>> saved(jobs.size());
  for (std::size_t i = 0; run.out && i < jobs.size(); ++i)
    saved[i] = load_failures(*run.out, jobs[i].claim, jobs[i].target);
  return saved;
}

}  // namespace nefcheck
