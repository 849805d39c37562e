// A list may say which surface it is for. Its rows are answered on the given surface all the same.
#pragma once

#include <nefcheck/surface.hpp>
#include <optional>
#include <set>

namespace nefcheck {

class SurfaceMentions {
 public:
  explicit SurfaceMentions(const Surface& surface) : surface_(surface) {}

  void add(std::string_view name);
  /// Whether adding it would change nothing.
  [[nodiscard]] bool has(std::string_view name) const { return seen_.size() == kMaxNames || seen_.contains(name); }

  /// Nothing if every name is that of the surface.
  [[nodiscard]] std::optional<std::string> note() const;

 private:
  static constexpr std::size_t kMaxNames = 20;

  const Surface& surface_;
  std::set<std::string, std::less<>> seen_;
};

}  // namespace nefcheck
