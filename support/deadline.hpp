// When to stop: at a time, or on Ctrl-C.
#pragma once

#include <chrono>

namespace nefcheck {

/// From now on SIGINT, SIGTERM and SIGHUP only set a flag, so that work can wind up and report. A third one kills.
void catch_interrupts();
bool interrupted();

class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(double seconds) : end_(now() + seconds) {}

  [[nodiscard]] double remaining() const { return end_ - now(); }
  [[nodiscard]] bool expired() const { return interrupted() || remaining() <= 0; }
  /// A deadline after this share of the remaining time.
  [[nodiscard]] Deadline share(double part) const { return Deadline(remaining() * part); }

  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }

 private:
  double end_ = 1e18;
};

}  // namespace nefcheck
