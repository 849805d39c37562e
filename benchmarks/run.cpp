#include "benchmarks/run.hpp"

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <regex.h>

#include <mutex>
#include <sstream>

#include "benchmarks/machine.hpp"
#include "properties/processes/deadline.hpp"
#include "reports/json_values.hpp"
#include "surfaces/text.hpp"

namespace nefcheck {
namespace {

std::vector<const Workload*> matching(const std::vector<Workload>& workloads, const std::string& filter) {
  regex_t pattern;
  if (regcomp(&pattern, filter.c_str(), REG_EXTENDED | REG_NOSUB) != 0) {
    throw InputError("--filter " + quote(filter) + " is not a regular expression");
  }
  std::vector<const Workload*> chosen;
  for (const Workload& workload : workloads) {
    if (regexec(&pattern, workload.name.c_str(), 0, nullptr, 0) == 0) chosen.push_back(&workload);
  }
  regfree(&pattern);
  if (chosen.empty()) throw InputError("no benchmark matches " + quote(filter) + "; 'bench --list' names them");
  return chosen;
}

void set_flags(const BenchOptions& options) {
  // Interleaving spreads a drift of the machine over both sides of each ratio.
  std::vector<std::string> flags{"nefcheck", fmt::format("--benchmark_min_time={}", options.min_seconds),
                                 fmt::format("--benchmark_repetitions={}", options.repetitions),
                                 "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> words;
  words.reserve(flags.size());
  for (std::string& flag : flags) words.push_back(flag.data());
  words[0] = const_cast<char*>("nefcheck");  // Google Benchmark keeps this pointer.
  int count = static_cast<int>(words.size());
  benchmark::Initialize(&count, words.data());
}

}  // namespace

std::string run_benchmarks(const std::vector<Workload>& workloads, const BenchOptions& options) {
  const std::vector<const Workload*> chosen = matching(workloads, options.filter);
  set_flags(options);
  const double start = Deadline::now();
  const double expected = 1.5 * options.min_seconds * (options.repetitions + 1) * static_cast<double>(chosen.size());
  for (const Workload* workload : chosen) {
    benchmark::RegisterBenchmark(workload->name.c_str(),
                                 [&, workload, iteration = workload->prepare()](benchmark::State& state) {
                                   if (interrupted()) return state.SkipWithError("interrupted");
                                   if (options.progress) {
                                     options.progress(std::min(0.99, (Deadline::now() - start) / expected));
                                   }
                                   for ([[maybe_unused]] auto pass : state) iteration();
                                   state.counters["divisors"] = static_cast<double>(workload->divisors);
                                 });
  }
  std::ostringstream out;
  benchmark::JSONReporter reporter;
  reporter.SetOutputStream(&out);
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::ClearRegisteredBenchmarks();
  // The spread of a constant counter comes out as NaN, which JSON does not have.
  Json json = parse_json(replace_all(replace_all(out.str(), ": -NaN", ": null"), ": NaN", ": null"));
  for (const auto& [key, value] : describe_build()) json["context"][key] = value;
  return json_line(json);
}

}  // namespace nefcheck
