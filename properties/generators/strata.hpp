// The strata of divisors, as RapidCheck generators. Uniform draws almost never meet the cases that matter.
#pragma once

#include <rapidcheck.h>

#include "properties/generators/divisors.hpp"
#include "properties/generators/systematic.hpp"
#include "support/hash.hpp"

namespace nefcheck {

/// From every stratum, with no coefficient above the cap. `holes` are the surface's known ones.
rc::Gen<Draw> stratified_divisors(const Surface& surface, std::vector<Divisor> holes,
                                  const std::optional<Integer>& cap = std::nullopt);

rc::Gen<Draw> uniform_divisors(std::size_t size, std::int64_t bound);

/// A generator from a construction that makes its own choices.
template <class Build>
auto constructed(Build build) {
  using Built = std::invoke_result_t<Build, Entropy&>;
  return rc::Gen<Built>([build = std::move(build)](const rc::Random& source, int /*size*/) {
    rc::Random random = source;
    // RapidCheck's own stream is a cipher, and a construction makes many choices.
    Entropy entropy(
        [key = random.next(), count = std::uint64_t{0}]() mutable { return mix_hash(key, mix_hash(0, ++count)); });
    return rc::shrinkable::just(build(entropy));
  });
}

/// One value, from a stream that is split off this one.
template <class T>
T sample(const rc::Gen<T>& generator, rc::Random& random) {
  return generator(random.split(), rc::kNominalSize).value();
}

}  // namespace nefcheck
