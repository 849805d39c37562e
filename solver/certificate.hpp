#pragma once

#include <nefcheck/surface.hpp>

#include <optional>

namespace nefcheck {

/// The theorem on two negative curves, for nefcheck-certificate to check. Nothing if some pair spans no nef class.
std::optional<std::string> two_curves_certificate(const Surface& surface);

}  // namespace nefcheck
