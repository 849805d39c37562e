// Faulty implementations, to measure the suite's power to find faults.
#pragma once

#include "properties/implementations/implementation.hpp"

namespace nefcheck {

struct Mutant {
  std::string name, description;
  Implementation implementation;
};

const std::vector<Mutant>& mutants();
/// One of those; `lost-curve:I` or `lost-facet:I`, which lose entry I (from 0) of that list on every surface; or
/// `none`, the control, which has no fault.
Mutant mutant_named(const std::string& name);

}  // namespace nefcheck
