// nefcheck-certificate FILE...: checks certificates of the theorem on two negative curves, in integer arithmetic.
//
// For generators C ≠ E with C·E ≠ 0, a certificate gives a ≥ 0 and b > 0 such that N = aC + bE meets every generator
// non-negatively. Then D·N ≥ 0 on the whole cone, whereas D·C ≤ 0 and D·E < 0 would give D·N < 0.
#include <gmpxx.h>

#include <fstream>
#include <iostream>
#include <regex>
#include <set>
#include <stdexcept>
#include <vector>

#include "checker/named_surface.hpp"

namespace {

using checker::Matrix;
constexpr std::size_t kMaxRows = 1'000'000;
constexpr std::size_t kMaxGenerators = 1000;

void require(bool condition, const std::string& cause) {
  if (!condition) throw std::runtime_error(cause);
}

std::string read_entry(std::istream& in, const std::string& keyword) {
  std::string word;
  std::string value;
  require(in >> word >> value && word == keyword, "expected '" + keyword + "' and its value");
  return value;
}

/// A count, and then that many rows. A width of 0 means a square.
Matrix read_rows(std::istream& in, const std::string& keyword, std::size_t width, std::size_t most) {
  const std::string text = read_entry(in, keyword);
  require(text.size() < 9 && text.find_first_not_of("0123456789") == std::string::npos && std::stoul(text) <= most,
          "the count after '" + keyword + "' must be at most " + std::to_string(most));
  const std::size_t count = std::stoul(text);
  Matrix rows;
  while (rows.size() < count) {
    for (mpz_class& entry : rows.emplace_back(width == 0 ? count : width)) {
      std::string word;
      require(in >> word && entry.set_str(word, 10) == 0,
              "row " + std::to_string(rows.size()) + " of '" + keyword + "' is incomplete, or has more than integers");
    }
  }
  return rows;
}

Matrix products_of(const Matrix& form, const Matrix& generators) {
  Matrix products(generators.size(), std::vector<mpz_class>(generators.size()));
  for (std::size_t c = 0; c < generators.size(); ++c) {
    for (std::size_t j = 0; j < form.size(); ++j) {
      mpz_class entry;
      for (std::size_t i = 0; i < form.size(); ++i) {
        require(form[i][j] == form[j][i], "the form is not symmetric");
        entry += generators[c][i] * form[i][j];
      }
      for (std::size_t e = 0; e < generators.size(); ++e) products[c][e] += entry * generators[e][j];
    }
  }
  return products;
}

/// Whether the data are known to be the named surface's. Most names are stored as a digest, which tells nothing.
bool confirm_name(const std::string& name, const Matrix& form, const Matrix& generators) {
  if (const auto named = checker::surface_named(name)) {
    require(form == named->form, "the form is not that of " + name);
    require(generators.size() == named->generators.size() &&
                std::set(generators.begin(), generators.end()) == named->generators,
            "the generators are not those of " + name);
    return true;
  }
  require(name.size() < 64 && std::regex_match(name, std::regex("[-\\w]*_[0-9a-f]{16}")),
          "'" + name + "' names no surface");
  return false;
}

std::string check(std::istream& in) {
  require(read_entry(in, "nefcheck-certificate") == "1", "this checker reads format 1");
  const std::string surface = read_entry(in, "surface");
  const Matrix form = read_rows(in, "form", 0, kMaxGenerators);
  require(!form.empty(), "the form is empty");
  const Matrix generators = read_rows(in, "generators", form.size(), kMaxGenerators);
  const bool is_named = confirm_name(surface, form, generators);
  const Matrix products = products_of(form, generators);
  std::set<std::pair<std::size_t, std::size_t>> covered;
  for (const auto& row : read_rows(in, "pairs", 4, kMaxRows)) {
    const std::string name = "the pair " + row[0].get_str() + " " + row[1].get_str();
    require(row[0] >= 0 && row[0] < products.size() && row[1] >= 0 && row[1] < products.size(),
            name + " names no generators");
    require(row[2] >= 0 && row[3] > 0, name + " needs a >= 0 and b > 0");
    const auto [c, e] = *covered.emplace(row[0].get_ui(), row[1].get_ui()).first;
    mpz_class degree;
    for (std::size_t g = 0; g < products.size(); ++g) {
      degree = row[2] * products[c][g];
      degree += row[3] * products[e][g];
      if (degree < 0) throw std::runtime_error(name + " gives a class that is not nef");
    }
  }
  for (std::size_t c = 0; c < products.size(); ++c) {
    for (std::size_t e = 0; e < products.size(); ++e) {
      require(c == e || products[c][e] == 0 || covered.contains({c, e}),
              "the pair " + std::to_string(c) + " " + std::to_string(e) + " is missing");
    }
  }
  std::string rest;
  require(!(in >> rest), "there is text after the last pair");
  require(!covered.empty(), "there is no pair, so the theorem says nothing");
  return "valid: " + std::to_string(covered.size()) + " pairs of the " + std::to_string(products.size()) +
         " generators listed for " + surface +
         (is_named ? "" : " (a name that cannot be checked: the list is trusted)");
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
