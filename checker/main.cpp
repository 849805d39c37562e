// nefcheck-certificate FILE...: checks certificates in integer arithmetic, and says what each one shows.
#include <fstream>
#include <iostream>

#include "checker/reading.hpp"

namespace {

using checker::require;

std::string check(std::istream& in) {
  const std::string format = checker::read_entry(in, "nefcheck-certificate");
  require(format == "1" || format == "2", "this checker reads formats 1 and 2");
  const std::string surface = checker::read_entry(in, "surface");
  return "valid: " + (format == "1" ? checker::check_pairs(in, surface) : checker::check_inequalities(in, surface));
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 2 || arguments[1][0] == '-') {
    std::cerr << "usage: nefcheck-certificate FILE...\nChecks the .certificate files of 'nefcheck prove --out DIR'.\n";
    return 2;
  }
  int status = 0;
  for (int i = 1; i < count; ++i) {
    try {
      std::ifstream file(arguments[i]);
      require(file.is_open(), "it cannot be read");
      const std::string verdict = check(file);
      std::cout << arguments[i] << ": " << verdict << '\n';
    } catch (const std::exception& error) {
      std::cerr << arguments[i] << ": INVALID: " << error.what() << '\n';
      status = 1;
    }
  }
  return status;
}
