#include "cli/interrupts.hpp"

#include <csignal>

namespace nefcheck {
namespace {

Cancellation by_signal;
std::atomic<int> signals_seen{0};

void note_interrupt(int signal) {
  by_signal.request();
  // Tools such as timeout signal the process and then its group, so only a third one means "now".
  if (++signals_seen < 3) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void catch_interrupts() {
  struct sigaction action{};
  action.sa_handler = note_interrupt;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaction(signal, &action, nullptr);
}

const Cancellation& interrupts() { return by_signal; }

}  // namespace nefcheck
