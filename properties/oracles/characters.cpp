// For m in Z², mark the rays with ⟨m, u⟩ < −a. No mark counts for h⁰, all marks for h², and otherwise the number of
// runs of marks, less one, for h¹. Only the m in the convex hull of the cones' Cartier data can count. Along a row each
// mark changes once, so a row costs one sort.
#include "properties/oracles/characters.hpp"

#include <algorithm>
#include <array>

namespace nefcheck {
namespace {

struct WordRay {
  std::int64_t x, y, a;
};

class CharacterScan {
 public:
  explicit CharacterScan(std::vector<WordRay> rays) : rays_(std::move(rays)), marked_(rays_.size()) {}

  void row(std::int64_t y, std::int64_t left, std::int64_t right) {
    changes_.clear();
    for (std::size_t i = 0; i < rays_.size(); ++i) {
      const WordRay& ray = rays_[i];
      const std::int64_t slack = left * ray.x + y * ray.y + ray.a;
      if (marked_[i] != (slack < 0)) flip(i);
      if (slack < 0 && ray.x > 0) changes_.emplace_back(left + (-slack + ray.x - 1) / ray.x, i);
      if (slack >= 0 && ray.x < 0) changes_.emplace_back(left + slack / -ray.x + 1, i);
    }
    std::ranges::sort(changes_);
    for (const auto& [x, ray] : changes_) {
      if (x > right) break;
      count(y, left, x);
      left = x;
      flip(ray);
    }
    count(y, left, right + 1);
  }

  [[nodiscard]] CharacterCount result() const {
    return {{totals_[0], totals_[1], totals_[2]}, {moving_.begin(), moving_.end()}};
  }

 private:
  void flip(std::size_t i) {
    const int neighbours =
        static_cast<int>(marked_[(i + 1) % rays_.size()]) + marked_[(i + rays_.size() - 1) % rays_.size()];
    const int sign = marked_[i] ? -1 : 1;
    marked_[i] = !marked_[i];
    marks_ += sign;
    runs_ += static_cast<std::int64_t>(sign) * (1 - neighbours);
  }

  /// The characters from `first` up to, but without, `end`.
  void count(std::int64_t y, std::int64_t first, std::int64_t end) {
    if (first == end) return;
    if (marks_ == std::ssize(rays_)) {
      totals_[2] += end - first;
    } else if (marks_ > 0) {
      totals_[1].add_product(runs_ - 1, end - first);
    } else {
      totals_[0] += end - first;
      moving_.resize(rays_.size(), INT64_MIN);
      for (std::size_t i = 0; i < rays_.size(); ++i) {
        moving_[i] = std::max(moving_[i], -(rays_[i].x > 0 ? first : end - 1) * rays_[i].x - y * rays_[i].y);
      }
    }
  }

  std::vector<WordRay> rays_;
  std::vector<bool> marked_;
  std::int64_t marks_ = 0, runs_ = 0;
  std::vector<std::pair<std::int64_t, std::size_t>> changes_;
  std::array<Integer, 3> totals_;
  std::vector<std::int64_t> moving_;
};

}  // namespace

std::optional<CharacterCount> count_characters(const std::vector<Ray>& rays, const Divisor& coefficients,
                                               std::int64_t budget) {
  constexpr std::int64_t kLargest = std::int64_t{1} << 30;  // So that no product below leaves a word.
  std::vector<WordRay> words;
  for (std::size_t i = 0; i < rays.size(); ++i) {
    if (std::max({abs(rays[i].x), abs(rays[i].y), abs(coefficients[i])}) > kLargest) return std::nullopt;
    words.push_back({rays[i].x.word(), rays[i].y.word(), coefficients[i].word()});
  }
  std::vector<std::int64_t> xs;
  std::vector<std::int64_t> ys;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const WordRay& u = words[i];
    const WordRay& v = words[(i + 1) % words.size()];
    // On a singular cone the corner is a fraction. Rounding it towards 0 still leaves every lattice point of the hull
    // inside.
    const std::int64_t index = u.x * v.y - u.y * v.x;
    xs.push_back((v.a * u.y - u.a * v.y) / index);
    ys.push_back((u.a * v.x - v.a * u.x) / index);
  }
  auto across = std::ranges::minmax(xs);
  auto down = std::ranges::minmax(ys);
  if (std::max({-across.min, across.max, -down.min, down.max}) > kLargest) return std::nullopt;
  if (down.max - down.min > across.max - across.min) {  // Scan along the longer side.
    std::swap(across, down);
    for (WordRay& ray : words) std::swap(ray.x, ray.y);
  }
  if ((down.max - down.min + 1) * std::ssize(words) > budget) return std::nullopt;
  CharacterScan scan(std::move(words));
  for (std::int64_t y = down.min; y <= down.max; ++y) scan.row(y, across.min, across.max);
  return scan.result();
}

}  // namespace nefcheck
