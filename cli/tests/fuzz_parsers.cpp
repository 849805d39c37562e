// The first byte picks a parser. InputError is the only way in which one may refuse, and what it accepts must work.
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

#include "cli/input/divisor_list.hpp"
#include "cli/input/files.hpp"
#include "properties/language/evaluator.hpp"
#include "surfaces/shift.hpp"

namespace nefcheck {
namespace {

void must(bool condition) {
  if (!condition) std::abort();
}

void fuzz_claim(const Surface& surface, const std::string& text) {
  const Statement statement = parse_statement(text);
  const Deadline deadline(1);
  Context context(surface, core_implementation(), deadline);
  Evaluator evaluator(statement, context);
  for (const Divisor& divisor : {Divisor{0, 0, 0}, Divisor{2, 3, -1}, Divisor{-4, 1, 0}}) {
    evaluator.set(divisor, surface.canonical());
    if (evaluator.truth(statement.root) == Truth::no) must(!evaluator.blame().comparison.empty());
    evaluator.truth(statement.premise);
  }
}

void fuzz_surface(const Surface& surface) {
  const Divisor divisor = times(-2, surface.canonical());
  must(cohomology(surface, divisor) == cohomology_by_shift(surface, divisor));
  must(cohomology(surface, Divisor(surface.size())) == Cohomology{1, 0, 0});
}

void fuzz_list(const Surface& surface, const std::string& text) {
  static const int file = memfd_create("list", 0);
  must(ftruncate(file, 0) == 0 && pwrite(file, text.data(), text.size(), 0) == std::ssize(text));
  RowBuffer rows(surface.size(), [](const RowBlock&) {});
  read_divisor_list("/proc/self/fd/" + std::to_string(file), surface, rows);
}

void fuzz(char kind, const std::string& text) {
  static const Surface surface("dP2");
  if (kind == 'c') fuzz_claim(surface, text);
  if (kind == 'f') parse_claim_file(text);
  if (kind == 'i') fuzz_surface(parse_cohomcalg(text, "fuzz.in").surface);
  if (kind == 'l' || kind == 'm') fuzz_list(kind == 'l' ? surface : Surface("P2"), text);
  if (kind == 's') fuzz_surface(Surface(Surface(text).name()));
  if (kind == 'd') {
    const Divisor divisor = parse_divisor(surface, text);
    must(parse_divisor(surface, format_divisor(surface, divisor)) == divisor);
  }
}

}  // namespace
}  // namespace nefcheck

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  try {
    if (size > 0) nefcheck::fuzz(data[0], {data + 1, size - 1});
  } catch (const nefcheck::InputError&) {
    return 0;
  } catch (const nefcheck::Abandoned&) {
    return 0;
  }
  return 0;
}
