// Cohomology found without the shift: by characters on fans, by interpolation on blow-ups of the plane, and by the
// Koszul complex where there is one.
#pragma once

#include <map>

#include "properties/oracles/characters.hpp"
#include "properties/oracles/configuration.hpp"
#include "properties/oracles/k3_oracle.hpp"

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

  /// Nothing without a model, or beyond the reach.
  const std::optional<Cohomology>& koszul(const Divisor& divisor, Effort effort);

  /// Whether the last h² came without Serre duality.
  bool avoided_duality = false;

 private:
  std::optional<Integer> on_k3(int q, const Divisor& divisor, Effort effort);
  [[nodiscard]] bool interpolates() const { return !configurations_.empty(); }
  std::optional<Integer> forms(const Divisor& divisor, Effort effort);

  Surface surface_;
  std::vector<Configuration> configurations_;
  bool has_spares_ = false, counts_characters_ = false;
  std::map<std::vector<std::int64_t>, std::int64_t> known_forms_;
  std::pair<Divisor, Effort> last_asked_;
  std::optional<CharacterCount> last_count_;
  bool has_model_ = false;
  std::pair<Divisor, Effort> last_complex_;
  std::optional<Cohomology> last_koszul_;
  std::optional<RootsByDegree> roots_;
  std::unique_ptr<Oracle> covered_;  ///< That of the surface of which this is a double cover.
};

}  // namespace nefcheck
