// What the commands that make a report share: choosing the jobs, running them, and writing the results.
#pragma once

#include "cli/options.hpp"
#include "properties/engines/mutation.hpp"

namespace nefcheck {

/// The claim files' claims if there are any, else the catalogue; narrowed by --claims; with those given as text.
/// `by_default` picks among the catalogue when nothing is named.
std::vector<Claim> chosen_claims(const Options& options, const std::function<bool(const Claim&)>& by_default);
bool names_claims(const Options& options);
std::vector<Target> chosen_targets(const Options& options, const std::vector<std::string>& otherwise);
bool applies_to(const Claim& claim, const Target& target);
/// Each claim on those of --surfaces that it applies to, or else on its own list. Checks every name beforehand.
std::vector<Job> make_jobs(const Options& options, const std::vector<Claim>& claims,
                           const std::function<std::vector<std::string>(const Claim&)>& own_surfaces);
/// Moves a claim that was typed after the list of --surfaces to its place.
Options with_claim_separated(Options options);
std::vector<Case> saved_cases(const Options& options, const Job& job);

/// Takes --out, for a command that writes a report. From then on it holds no earlier verdict, whatever goes wrong.
void take_folder(Options& options);

/// Checks --format before any long work, and from now on turns Ctrl-C into a partial report.
Report begin_report(const Options& options);
/// Gives a record that is to stand unless the work goes on within so many seconds.
using RecordFallback = std::function<void(const Record&, double seconds)>;
using JobWork = std::function<Record(std::size_t job, const RecordFallback&)>;
/// Runs the jobs in workers, and adds their records in order. Each of `groups`, if given, goes to one worker.
void run_jobs(Report& report, const Options& options, const std::vector<Job>& jobs, const JobWork& work,
              std::vector<std::vector<std::size_t>> groups = {});
Status finish_report(const Options& options, Report& report);

}  // namespace nefcheck
