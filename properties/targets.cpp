#include "properties/targets.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "surfaces/families/del_pezzo.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

/// `F0..F12` or `F0..12`; nothing if the name is no range.
std::optional<std::vector<std::string>> range_names(const std::string& name) {
  const std::size_t dots = name.find("..");
  const std::size_t digits = name.find_first_of("0123456789");
  if (dots == std::string::npos || digits > dots) return std::nullopt;
  const std::string prefix = name.substr(0, digits);
  if (prefix != "f" && prefix != "dp" && prefix != "reflexive:") return std::nullopt;
  const std::string first = name.substr(digits, dots - digits);
  const std::string last = name.substr(dots + 2 + (name.compare(dots + 2, digits, prefix) == 0 ? digits : 0));
  if (!is_number(first) || !is_number(last) || parse_integer(last) < parse_integer(first)) {
    throw InputError("the range " + quote(name) + " is empty or mixes families; write it like dP2..dP8 or F0..F12");
  }
  if (parse_integer(last) - parse_integer(first) >= kMaxRange) {
    throw InputError("a range may have at most " + count_of(kMaxRange, "surface") + "; Fn stands for every n");
  }
  std::vector<std::string> names;
  for (Integer i = parse_integer(first); i <= parse_integer(last); i += 1) names.push_back(prefix + i.str());
  return names;
}

const std::map<std::string, std::string>& finite_sets() {
  static const std::map<std::string, std::string> ranges{
      {"hirzebruch", "f0..f12"}, {"delpezzo", "dp1..dp8"}, {"reflexive", "reflexive:1..16"}};
  return ranges;
}

}  // namespace

Target target_of(const Surface& surface) { return {surface.name(), nullptr, surface}; }

std::vector<std::string> family_names() {
  std::vector<std::string> names;
  for (const auto& [name, range] : finite_sets()) names.push_back(name);
  for (const InfiniteFamily& family : infinite_families()) names.emplace_back(family.name);
  return names;
}

const std::vector<std::string>& default_surfaces() {
  static const std::vector<std::string> names{"P2", "hirzebruch", "delpezzo", "reflexive", "toric", "weak"};
  return names;
}

std::vector<Target> expand_targets(const std::vector<std::string>& names, const SurfaceLoader& load) {
  const auto& finite = finite_sets();
  std::vector<Target> targets;
  std::set<std::string> seen;
  const auto add = [&](Target target) {
    if (seen.insert(target.name).second) targets.push_back(std::move(target));
  };
  for (const std::string& given : names) {
    const std::string name = lower_case(trim(given));
    if (name == "custom") continue;
    if (name == "all") {
      std::ranges::for_each(expand_targets(default_surfaces()), add);
    } else if (const InfiniteFamily* family = find_infinite_family(name)) {
      add({std::string(family->name), family, family->large_member()});
    } else if (const auto range = range_names(finite.contains(name) ? finite.at(name) : name)) {
      for (const std::string& member : *range) add(target_of(Surface(member)));
    } else {
      add(target_of(load ? load(given) : Surface(given)));
    }
  }
  return targets;
}

bool covers(const std::vector<std::string>& patterns, const Target& target, const SurfaceLoader& load) {
  const SurfaceData& data = target.surface.data();
  return patterns.empty() || std::ranges::any_of(patterns, [&](const std::string& pattern) {
           const std::string name = lower_case(pattern);
           if (name == "all") return true;
           if (name == "reflexive") return target.name.starts_with("reflexive:");
           if (const InfiniteFamily* family = find_infinite_family(name))
             return family->large_member().data().family() == data.family();
           if (const std::optional<Family> family = family_with_word(name)) return family == data.family();
           // General points, given one by one, still make dPₙ.
           const bool is_general = !target.is_family() && data.traits().has_weyl_symmetry;
           return std::ranges::any_of(expand_targets({pattern}, load), [&](const Target& member) {
             return member.name == (is_general ? del_pezzo(data.size() - 1).name() : target.name) ||
                    member.name == target.name;
           });
         });
}

}  // namespace nefcheck
