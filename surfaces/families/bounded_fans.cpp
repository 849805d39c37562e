// From five rays on, every fan is a blow-up of one with a ray less. A blow-up only lowers squares, so that one is
// within the limits too.
#include "surfaces/families/bounded_fans.hpp"

#include <algorithm>
#include <unordered_set>

namespace nefcheck {

BoundedFans::BoundedFans(std::size_t most_rays, int least_square) : most_rays_(most_rays), least_square_(least_square) {
  const auto packed = [&](int square) { return static_cast<char16_t>(square - least_square); };
  if (most_rays >= 3 && least_square <= 1) fans_.emplace_back(3, packed(1));
  last_level_ = fans_.size();
  for (int n = 0; most_rays >= 4 && n <= -least_square; ++n)
    fans_.push_back({packed(-n), packed(0), packed(n), packed(0)});
}

bool BoundedFans::add_blow_ups(const Deadline& stop) {
  std::unordered_set<Packed> found;
  for (std::size_t place = last_level_; place < fans_.size() && least_square_ < 0; ++place) {
    if (fans_.size() + found.size() > kMaxBoundedFans || stop.expired()) return false;
    const Packed& fan = fans_[place];
    for (std::size_t i = 0; i < fan.size(); ++i) {
      const std::size_t next = (i + 1) % fan.size();
      if (fan[i] == 0 || fan[next] == 0) continue;
      Packed larger = fan;
      --larger[i];
      --larger[next];
      larger.insert(i + 1, 1, static_cast<char16_t>(-1 - least_square_));
      found.insert(least_arrangement(std::move(larger)));
    }
  }
  last_level_ = fans_.size();
  while (!found.empty()) fans_.push_back(std::move(found.extract(found.begin()).value()));
  std::sort(fans_.begin() + static_cast<std::ptrdiff_t>(last_level_), fans_.end(), std::greater());
  return true;
}

std::optional<std::size_t> BoundedFans::count_up_to(std::size_t most, const Deadline& stop) {
  while (fans_.size() < most && last_level_ < fans_.size() && fans_.back().size() < most_rays_) {
    if (!add_blow_ups(stop)) return std::nullopt;
  }
  return std::min(most, fans_.size());
}

Cycle BoundedFans::at(std::size_t place) const {
  Cycle cycle;
  for (const char16_t excess : fans_.at(place)) cycle.emplace_back(excess + least_square_);
  return cycle;
}

bool BoundedFans::contains(const Cycle& cycle) const {
  return cycle.size() <= most_rays_ && std::ranges::min(cycle) >= least_square_;
}

}  // namespace nefcheck
