#include "support/deadline.hpp"

#include <atomic>
#include <csignal>

namespace nefcheck {
namespace {

std::atomic<int> interrupts{0};

void note_interrupt(int signal) {
  // Tools such as timeout signal the process and then its group, so only a third one means "now".
  if (++interrupts < 3) return;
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

bool interrupted() { return interrupts.load(std::memory_order_relaxed) > 0; }

}  // namespace nefcheck
