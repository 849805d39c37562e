// Turns Ctrl-C into a cancellation. Only the program does this: the rooms below it install no signal handler.
#pragma once

#include "support/deadline.hpp"

namespace nefcheck {

/// From now on SIGINT, SIGTERM and SIGHUP only ask the work to wind up and report. A third one kills.
void catch_interrupts();
const Cancellation& interrupts();

}  // namespace nefcheck
