// The files that commands read whole. Every error names the file.
#pragma once

#include <filesystem>

#include "cli/options.hpp"
#include "properties/catalogue/claim.hpp"
#include "reports/results_json.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxWholeFile = std::size_t{256} << 20;

std::string read_text(const std::string& path);

template <class Parse>
auto read_file(const std::string& path, Parse parse) {
  const std::string text = read_text(path);
  try {
    return parse(text);
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
}

struct SurfaceFile {
  Surface surface;
  std::vector<Divisor> requests;  ///< Those of a cohomCalg input.
};

/// A surface's name, or the path of a .json or .in file.
SurfaceFile load_surface_with_requests(const std::string& name);
Surface load_surface(const std::string& name);
/// --surfaces, which must be given and must hold no infinite family.
std::vector<Surface> single_surfaces(const Options& options);

Surface parse_surface_json(const std::string& text, const std::string& name);
SurfaceFile parse_cohomcalg(const std::string& text, const std::string& name);

std::vector<Claim> load_claim_file(const std::string& path);
/// From the file, or from the results.json in the folder.
Report load_results(std::filesystem::path path);
History load_history(const std::string& path, bool may_be_missing);

}  // namespace nefcheck
