#include "benchmarks/machine.hpp"

#include <fstream>

#include "surfaces/kernels/lanes.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

std::string processor_name() {
  std::ifstream file("/proc/cpuinfo");
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
  }
  return "unknown";
}

}  // namespace

NamedValues describe_build() {
  const char* commit =
#include "commit.inc"
      ;
  return {{"commit", commit},
          {"compiler", NEFCHECK_COMPILER},
          {"processor", processor_name()},
          {"instruction_set", instruction_sets().at(0).name}};
}

}  // namespace nefcheck
