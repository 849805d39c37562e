#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "reports/pictures/pictures.hpp"

namespace nefcheck {
namespace {

std::string picture(const Options& options, const Surface& surface) {
  for (const char* kind : {"--fan", "--polygon"}) {
    options.forbid_together(kind, {"--value", "--axes", "--origin", "--bound"});
  }
  options.forbid_together("--fan", {"--polygon"});
  if (options.has("--fan")) return fan_svg(surface);
  if (options.has("--polygon")) return polygon_svg(surface, parse_divisor(surface, options.text("--polygon")));
  Slice slice = default_slice(surface);
  slice.degree = static_cast<int>(options.choice("--value", {"h0", "h1", "h2"}));
  slice.bound = static_cast<int>(options.count("--bound", 1, kMaxPictureBound).value_or(slice.bound));
  if (options.has("--origin")) slice.origin = parse_divisor(surface, options.text("--origin"));
  if (options.has("--axes")) {
    const std::vector<std::string> axes = options.list("--axes");
    if (axes.size() != 2) throw InputError("--axes takes two divisors, as in --axes l e1+e2");
    slice.across = parse_divisor(surface, axes[0]);
    slice.up = parse_divisor(surface, axes[1]);
  }
  return lattice_svg(surface, slice);
}

}  // namespace

Status run_plot(const Options& options) {
  const std::string svg = picture(options, load_surface(options.text("SURFACE")));
  Output output(options, "plot.svg");
  output.write(svg);
  output.finish();
  return Status::passed;
}

}  // namespace nefcheck
