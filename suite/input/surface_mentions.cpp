#include "suite/input/surface_mentions.hpp"

#include <filesystem>

#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

bool is_name_of(const std::string& name, const Surface& surface) {
  const auto stem = [](const std::string& path) { return lower_case(std::filesystem::path(path).stem().string()); };
  if (name.empty() || name == surface.name()) return true;
  try {
    return Surface(name).name() == surface.name();
  } catch (const InputError&) {
    return stem(name) == stem(surface.name());  // A file, by another path.
  }
}

}  // namespace

void SurfaceMentions::add(std::string_view name) {
  if (!has(name)) seen_.emplace(name);
}

std::optional<std::string> SurfaceMentions::note() const {
  std::vector<std::string> others;
  for (const std::string& name : seen_) {
    if (!is_name_of(name, surface_)) others.push_back(quote(name));
  }
  if (others.empty()) return std::nullopt;
  return "it names the surface " + shorten(join(others, ", "), 200) + ", but every row was answered on " +
         shorten(surface_.name());
}

}  // namespace nefcheck
