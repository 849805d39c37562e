#pragma once

#include "cli/options.hpp"

namespace nefcheck {

Status run_all(const Options& options);
Status run_verify(const Options& given);
Status run_prove(const Options& given);
Status run_search(const Options& given);
Status run_sweep_command(const Options& given);
Status run_merge(const Options& options);
Status run_bench(const Options& options);
Status run_compare(const Options& options);
Status run_cohomology(const Options& options);
Status run_surface(const Options& options);
Status run_formula(const Options& options);
Status run_plot(const Options& options);
Status run_claims(const Options& options);
Status run_report(const Options& options);

void add_history(Report& report, const std::string& path);

// The parts of `all`.
void add_verification(Report& report, const Options& options);
void add_proofs(Report& report, const Options& options, bool must_apply = true);
void add_timings(Report& report, const Options& options);

}  // namespace nefcheck
