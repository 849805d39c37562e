#include "suite/input/files.hpp"

#include <algorithm>

#include "properties/targets.hpp"
#include "reports/escape.hpp"
#include "reports/results_json.hpp"
#include "suite/input/text_source.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

bool is_surface_file(const std::string& name) {
  return lower_case(name).ends_with(".json") || lower_case(name).ends_with(".in");
}

/// The length of the prefix of a name such as `fan:rays.txt` or `points:@list`, whose rest is a path. Else 0.
std::size_t prefix_before_path(const std::string& name) {
  if (name.starts_with('@')) return 1;
  for (const std::string_view prefix : {"fan:", "points:", "toric:", "k3:"}) {
    if (!lower_case(name).starts_with(prefix)) continue;
    const std::string rest = name.substr(prefix.size());
    const bool has_extension = rest.find_first_of(",()[]{}\n") == std::string::npos &&
                               rest.find('.') != std::string::npos && is_letter(rest.back());
    std::error_code too_long;
    if (rest.starts_with('@')) return prefix.size() + 1;
    if (has_extension || (std::ranges::any_of(rest, is_letter) && std::filesystem::exists(rest, too_long)))
      return prefix.size();
  }
  return 0;
}

/// A legacy code page does not say which it is, so its text cannot be recovered.
void require_unicode(std::string_view text) {
  for (std::size_t at = 0, length = 0; at < text.size(); at += length) {
    length = utf8_length(text.substr(at));
    if (length > 0) continue;
    throw InputError("line " + std::to_string(std::count(text.begin(), text.begin() + at, '\n') + 1) +
                     " is not valid UTF-8, perhaps from a legacy code page; save the file as UTF-8");
  }
}

}  // namespace

bool names_file(const std::string& name) { return prefix_before_path(name) > 0 || is_surface_file(name); }

std::string relative_to(const std::string& file, const std::string& name) {
  if (!names_file(name)) return name;
  const std::size_t prefix = prefix_before_path(name);
  return name.substr(0, prefix) +
         (std::filesystem::path(file).parent_path() / name.substr(prefix)).lexically_normal().string();
}

std::string read_text(const std::string& path, const Deadline& stop) {
  std::string text;
  try {
    ByteSource bytes(path, stop);
    for (TextSource source(bytes); source.read(text);) {
      if (text.size() > kMaxWholeFile) throw InputError("it is larger than the limit of 256 MiB");
    }
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
  return text;
}

SurfaceFile SurfaceSource::with_requests(const std::string& name) {
  if (names_list(name)) throw InputError(quote(name) + " is a list of surfaces, and one surface is needed here");
  const std::size_t prefix = prefix_before_path(name);
  if (prefix == 0 && !is_surface_file(name)) {
    for (const std::string& family : family_names()) {
      if (lower_case(name) != lower_case(family)) continue;
      throw InputError(quote(name) + " is a family, and one surface is needed here, such as F2, dP5 or reflexive:7");
    }
    // A K3 surface searches for its curves when it is built.
    if (const auto found = files_.find(name); found != files_.end()) return found->second;
    Surface surface(name);
    if (surface.data().traits().is_k3) files_.try_emplace(name, SurfaceFile{surface, {}});
    if (!assumes_shgh || surface.data().family() != Family::many_points) return {surface, {}};
    SurfaceData data = surface.data();
    data.assumes_shgh = true;
    return {Surface(std::move(data)), {}};
  }
  if (const auto found = files_.find(name); found != files_.end()) return found->second;
  const auto parse = [&](const std::string& text) -> SurfaceFile {
    if (prefix > 0) return {Surface(name.substr(0, name.find(':') + 1) + text), {}};
    if (lower_case(name).ends_with(".in")) return parse_cohomcalg(text, name);
    require_unicode(text);
    return {parse_surface_json(text, name), {}};
  };
  return files_.emplace(name, read_file(name.substr(prefix), parse, stop_)).first->second;
}

std::shared_ptr<SurfaceList> SurfaceSource::list(const std::string& path) {
  if (path.empty()) throw InputError("@ needs the name of a file, as in @surfaces.txt");
  if (const auto found = lists_.find(path); found != lists_.end()) return found->second;
  const auto parse = [&](const std::string& text) { return parse_surface_list(text, path, *this, stop_); };
  return lists_.emplace(path, read_file(path, parse, stop_)).first->second;
}

std::vector<Target> SurfaceSource::finite_targets(const std::vector<std::string>& names) {
  std::vector<Target> found = targets(names);
  for (const Target& target : found) {
    if (target.is_family()) throw InputError(quote(target.name) + " is an infinite family; name single surfaces here");
  }
  if (found.empty()) throw InputError("this needs --surfaces");
  return found;
}

std::vector<Surface> SurfaceSource::single_surfaces(const std::vector<std::string>& names) {
  std::vector<Surface> surfaces;
  for (const Target& target : finite_targets(names)) {
    if (target.list) throw InputError(quote(target.name) + " is a list; name single surfaces here");
    surfaces.push_back(target.surface);
  }
  return surfaces;
}

std::vector<Claim> load_claim_file(const std::string& path, const std::vector<std::string>& definitions,
                                   SurfaceSource& surfaces, const Deadline& stop) {
  return read_file(
      path,
      [&](const std::string& text) {
        require_unicode(text);
        std::vector<Claim> claims = parse_claim_file(plain_text(text), definitions);
        for (Claim& claim : claims) {
          for (std::vector<std::string>* names : {&claim.surfaces, &claim.prove_on}) {
            for (std::string& name : *names) name = relative_to(path, name);
            try {
              surfaces.targets(*names);
            } catch (const InputError& error) {
              throw InputError("line " + std::to_string(claim.line) + ", in the claim " + quote(claim.name) + ": " +
                               error.what());
            }
          }
        }
        return claims;
      },
      stop);
}

Report load_results(std::filesystem::path path) {
  if (std::filesystem::is_directory(path)) path /= "results.json";
  return read_file(path, parse_results);
}

History load_history(const std::string& path, bool may_be_missing) {
  if (may_be_missing && !std::filesystem::exists(path)) return {};
  return read_file(path, parse_history);
}

}  // namespace nefcheck
