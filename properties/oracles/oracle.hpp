// Cohomology found without the shift: by characters on toric surfaces, and by interpolation on blow-ups of the plane.
#pragma once

#include <map>

#include "properties/oracles/characters.hpp"
#include "properties/oracles/configuration.hpp"

namespace nefcheck {

enum class Effort : std::uint8_t {
  quick,     ///< A short reach, for thousands of cases.
  careful,   ///< The same reach; a rank that may be unlucky is confirmed with other points and primes.
  thorough,  ///< Careful, with a long reach.
};

/// Remembers its answers, so each thread needs its own.
class Oracle {
 public:
  explicit Oracle(Surface surface);

  /// Empty if no oracle reaches the surface.
  [[nodiscard]] std::string name() const;
  /// Nothing beyond its reach.
  std::optional<Integer> h(int q, const Divisor& divisor, Effort effort);
  std::optional<Cohomology> cohomology(const Divisor& divisor, Effort effort);
  /// On a toric surface.
  const std::optional<CharacterCount>& characters(const Divisor& divisor, Effort effort);

 private:
  [[nodiscard]] bool interpolates() const { return !configurations_.empty(); }
  std::optional<Integer> forms(const Divisor& divisor, Effort effort);

  Surface surface_;
  std::vector<Configuration> configurations_;
  bool has_spares_ = false, counts_characters_ = false;
  std::map<std::vector<std::int64_t>, std::int64_t> known_forms_;
  std::pair<Divisor, Effort> last_asked_;
  std::optional<CharacterCount> last_count_;
};

}  // namespace nefcheck
