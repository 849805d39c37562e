#include "properties/engines/saved_failures.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>

#include "reports/json_values.hpp"
#include "support/files.hpp"

namespace nefcheck {
namespace {

std::filesystem::path failures_path(const std::filesystem::path& folder, const std::string& claim,
                                    const std::string& surface) {
  return folder / "failures" / (file_stem(claim) + "." + file_stem(surface) + ".json");
}

Json read_failures(const std::filesystem::path& path) {
  const std::ifstream file(path);
  if (!file) return Json::array();
  std::ostringstream text;
  text << file.rdbuf();
  const Json json = parse_json(text.str());
  require_format(json, "a file of saved failures");
  return read_fields("a file of saved failures", [&] { return Json(json.at("failures").get<Json::array_t>()); });
}

}  // namespace

std::vector<Case> load_failures(const std::filesystem::path& folder, const Claim& claim, const Target& target) {
  const std::filesystem::path path = failures_path(folder, claim.name, target.name);
  std::vector<Case> cases;
  try {
    for (const Json& saved : read_failures(path)) {
      Case example = read_fields("a saved failure", [&] {
        return Case{target.is_family() ? Surface(saved.at("surface").get<std::string>()) : target.surface,
                    saved.at("D").get<Divisor>(), saved.value("D'", Divisor())};
      });
      example.other.resize(claim.uses_other ? example.surface.size() : 0);
      // A surface file may have changed its rank since.
      if (example.divisor.size() == example.surface.size()) cases.push_back(std::move(example));
    }
  } catch (const InputError& error) {
    throw InputError(path.string() + ": " + error.what());
  }
  return cases;
}

void save_failure(const std::filesystem::path& folder, const Record& record) {
  if (!record.counterexample || !record.mutant.empty() || record.engine == "replay") return;
  const std::filesystem::path path = failures_path(folder, record.claim, record.surface);
  Json failures = read_failures(path);
  Json entry{{"surface", record.counterexample->surface}, {"D", record.counterexample->divisor}};
  if (record.counterexample->other) entry["D'"] = *record.counterexample->other;
  if (std::find(failures.begin(), failures.end(), entry) != failures.end()) return;
  failures.insert(failures.begin(), entry);
  write_file(path,
             json_text({{"format", 1}, {"claim", record.claim}, {"surface", record.surface}, {"failures", failures}}));
}

}  // namespace nefcheck
