// When to stop: at a time, or when asked.
#pragma once

#include <atomic>
#include <chrono>

namespace nefcheck {

/// Asks work to wind up and report what it has. Any thread may ask, and so may a signal handler.
class Cancellation {
 public:
  void request() { is_requested_.store(true, std::memory_order_relaxed); }
  [[nodiscard]] bool is_requested() const { return is_requested_.load(std::memory_order_relaxed); }

 private:
  std::atomic<bool> is_requested_{false};
};

class Deadline {
 public:
  Deadline() = default;
  explicit Deadline(double seconds) : end_(now() + seconds) {}
  /// One that only this cancellation brings on. It must outlive the deadline, and those derived from it.
  explicit Deadline(const Cancellation& cancellation) : cancellation_(&cancellation) {}

  [[nodiscard]] double remaining() const { return end_ - now(); }
  [[nodiscard]] bool is_cancelled() const { return cancellation_ != nullptr && cancellation_->is_requested(); }
  [[nodiscard]] bool expired() const { return is_cancelled() || remaining() <= 0; }

  /// So many seconds from now, with the same cancellation.
  [[nodiscard]] Deadline after(double seconds) const {
    Deadline later = *this;
    later.end_ = now() + seconds;
    return later;
  }
  /// After this share of the remaining time.
  [[nodiscard]] Deadline share(double part) const { return after(remaining() * part); }

  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }

 private:
  double end_ = 1e18;
  const Cancellation* cancellation_ = nullptr;
};

}  // namespace nefcheck
