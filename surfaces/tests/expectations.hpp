#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <nefcheck/cohomology.hpp>

#include <ostream>

namespace nefcheck {

using ::testing::HasSubstr;
using ::testing::Not;

inline std::ostream& operator<<(std::ostream& out, const Cohomology& h) {
  return out << h.h0 << ' ' << h.h1 << ' ' << h.h2;
}

/// The message with which the work is refused.
template <class Work>
std::string refusal(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

}  // namespace nefcheck
