#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "properties/fit.hpp"

namespace nefcheck {

Status run_formula(const Options& options) {
  constexpr std::uint64_t kMaxUngrouped = 20;
  constexpr std::uint64_t kMaxSorted = 10'000;
  options.forbid_together("--count", {"--fit"});
  const Surface surface = load_surface(options.text("SURFACE"));
  const std::size_t format =
      options.text("--format") == "text" ? 0 : options.choice("--format", {"table", "latex", "json"});
  Output output(options, std::array{"formula.txt", "formula.tex", "formula.json"}.at(format));
  const std::uint64_t count = count_chambers(surface);
  if (options.has("--count")) {
    output.write(std::to_string(count) + "\n");
    output.finish();
    return Status::passed;
  }
  const bool is_grouped = surface.data().family == Family::del_pezzo && count > kMaxUngrouped && !options.has("--all");
  FormulaWriter writer(surface, static_cast<FormulaStyle>(format));
  output.write(writer.begin(count, is_grouped));
  Oracle oracle(surface);
  Status status = Status::passed;
  const auto show = [&](const Support& support, std::optional<std::uint64_t> orbit) {
    const RegionFormula region = derive_region(surface, support);
    std::optional<Fit> fit;
    if (options.has("--fit")) status = worse(status, fit.emplace(fit_region(surface, region, oracle)).status);
    output.write(writer.region(region, orbit, fit));
  };
  if (is_grouped) {
    for (const ChamberOrbit& orbit : chamber_orbits(surface)) show(orbit.representative, orbit.size);
  } else if (count <= kMaxSorted) {
    std::vector<Support> supports;
    for_each_chamber(surface, [&](const Support& support) { supports.push_back(support); });
    std::ranges::stable_sort(supports, {}, &Support::size);
    for (const Support& support : supports) show(support, std::nullopt);
  } else {
    for_each_chamber(surface, [&](const Support& support) { show(support, std::nullopt); });
  }
  output.write(writer.end());
  output.finish();
  return status;
}

}  // namespace nefcheck
