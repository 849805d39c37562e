#pragma once

#include "properties/oracles/configuration.hpp"

namespace nefcheck {

/// The dimension of the forms of a degree with multiplicities[i] at point i; entry 0 is not used. Unlucky points can
/// only raise it. It costs one rank of about degree²/2 columns.
std::int64_t count_forms(const Configuration& configuration, std::int64_t degree,
                         const std::vector<std::int64_t>& multiplicities);

}  // namespace nefcheck
