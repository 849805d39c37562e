// Pictures of where a claim holds.
#pragma once

#include "reports/pictures/pictures.hpp"
#include "suite/selection.hpp"

namespace nefcheck {

/// Gives the slice the one claim of the selection. Throws InputError unless that has one variable, a divisor.
void show_claim(const Selection& selection, const Notation& notation, Run& run, Slice& slice);

/// The slice through a record's counterexample, with its other variables as they are there. Empty if there is none.
std::string counterexample_svg(const Record& record, SurfaceSource& surfaces);

}  // namespace nefcheck
