#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/files.hpp"
#include "reports/surface_text.hpp"

namespace nefcheck {

Status run_surface(const Options& options) {
  const Surface surface = load_surface(options.text("SURFACE"));
  const bool as_json = options.choice("--format", {"table", "json"}) == 1;
  Output output(options, as_json ? "surface.json" : "surface.txt");
  if (as_json) {
    write_surface_json(surface, options.has("--nef"), [&](std::string_view text) { output.write(text); });
  } else {
    output.write(surface_text(surface, options.has("--nef")));
  }
  output.finish();
  return Status::passed;
}

}  // namespace nefcheck
