// A machine word with the operations of Integer, so that one algorithm serves both. It throws where Integer would grow.
#pragma once

#include <span>

#include "surfaces/lattice.hpp"

namespace nefcheck {

struct WordOverflow {};

class CheckedWord {
 public:
  CheckedWord() = default;
  template <std::signed_integral T>
  CheckedWord(T value) : value_(value) {}
  explicit CheckedWord(const Integer& value) : value_(value.word()) { require(value.is_word()); }

  [[nodiscard]] std::int64_t value() const { return value_; }
  auto operator<=>(const CheckedWord&) const = default;

  friend CheckedWord operator+(CheckedWord a, CheckedWord b) {
    std::int64_t sum = 0;
    require(!__builtin_add_overflow(a.value_, b.value_, &sum));
    return sum;
  }
  friend CheckedWord operator-(CheckedWord a, CheckedWord b) {
    std::int64_t difference = 0;
    require(!__builtin_sub_overflow(a.value_, b.value_, &difference));
    return difference;
  }
  friend CheckedWord operator*(CheckedWord a, CheckedWord b) {
    std::int64_t product = 0;
    require(!__builtin_mul_overflow(a.value_, b.value_, &product));
    return product;
  }
  CheckedWord operator-() const { return 0 - *this; }
  CheckedWord& operator+=(CheckedWord b) { return *this = *this + b; }
  CheckedWord& operator-=(CheckedWord b) { return *this = *this - b; }
  CheckedWord& add_product(CheckedWord a, CheckedWord b) { return *this += a * b; }

  /// Only by a positive number. On a smooth fan that is mostly 1 or 2, and a division is slow.
  friend CheckedWord floor_div(CheckedWord a, CheckedWord b) {
    require(b.value_ > 0);
    if (b.value_ <= 2) return a.value_ >> (b.value_ - 1);
    return a.value_ / b.value_ - static_cast<std::int64_t>(a.value_ % b.value_ < 0);
  }
  friend CheckedWord ceil_div(CheckedWord a, CheckedWord b) { return -floor_div(-a, b); }
  friend CheckedWord abs(CheckedWord a) { return a.value_ < 0 ? -a : a; }

 private:
  [[noreturn, gnu::cold, gnu::noinline]] static void overflow() { throw WordOverflow(); }
  static void require(bool fits) {
    if (!fits) overflow();
  }

  std::int64_t value_ = 0;
};

/// The value of a linear form, in either kind of number.
template <class Number>
[[gnu::always_inline]] inline Number form_at(const SparseVector& form, std::span<const Number> vector) {
  Number total;
  for (const auto& [place, factor] : form) total.add_product(Number(factor), vector[place]);
  return total;
}

}  // namespace nefcheck
