// The paper's shift, on every negative curve at once. Part of lanes.cpp, which includes it once for each instruction
// set.

/// Rounds down. Lanes have no division, so it multiplies by a reciprocal, which is exact for 31 bits (Granlund and
/// Montgomery, 1994).
class ConstantDivisor {
 public:
  explicit ConstantDivisor(std::int32_t divisor)
      : bits_(static_cast<int>(std::bit_width(static_cast<std::uint32_t>(divisor - 1)))) {
    if (std::has_single_bit(static_cast<std::uint32_t>(divisor))) return;
    reciprocal_ = static_cast<std::uint32_t>((std::uint64_t{1} << (31 + bits_)) / divisor + 1);
  }

  [[nodiscard]] HWY_INLINE Lanes divide(Lanes value) const {
    if (reciprocal_ == 0) return hn::ShiftRightSame(value, bits_);
    const Lanes sign = hn::ShiftRight<31>(value);
    alignas(64) std::int32_t words[hn::MaxLanes(kTag)];
    hn::Store(hn::Xor(value, sign), kTag, words);
    for (std::int32_t& word : words) {
      word = static_cast<std::int32_t>((std::uint64_t{reciprocal_} * static_cast<std::uint32_t>(word)) >> (31 + bits_));
    }
    return hn::Xor(hn::Load(kTag, words), sign);
  }

 private:
  int bits_;
  std::uint32_t reciprocal_ = 0;
};

struct ShiftedClass {
  Lanes k[kMaxProgramColumns];
  const ShiftPlan& plan;
  std::size_t size;

  HWY_INLINE ShiftedClass(const ShiftPlan& of, std::size_t coefficients) : plan(of), size(coefficients) {}

  [[nodiscard]] HWY_INLINE Lanes meet(const ShiftPlan::Entries& form) const {
    Lanes total = all(0);
    for (const auto& [place, factor] : form) total = total + k[place] * all(factor);
    return total;
  }

  [[nodiscard]] HWY_INLINE LaneMask is_too_large() const {
    Lanes largest = all(0);
    for (std::size_t i = 0; i < size; ++i) largest = hn::Max(largest, hn::Abs(k[i]));
    return largest > all(plan.limit);
  }

  /// Shifts the chosen lanes, and returns those that moved.
  HWY_INLINE LaneMask shift(LaneMask chosen) {
    Lanes change[kMaxProgramColumns];
    for (std::size_t i = 0; i < size; ++i) change[i] = all(0);
    LaneMask moved = hn::Not(every_lane());
    for (const ShiftPlan::NegativeCurve& curve : plan.curves) {
      const Lanes degree = meet(curve.dual);
      const LaneMask is_fixed = hn::And(chosen, degree < all(0));
      if (!any(is_fixed)) continue;
      moved = hn::Or(moved, is_fixed);
      const Lanes multiple = ConstantDivisor(curve.minus_square).divide(hn::IfThenElseZero(is_fixed, degree));
      for (const auto& [place, factor] : curve.coefficients) change[place] = change[place] + multiple * all(factor);
    }
    for (std::size_t i = 0; i < size; ++i) k[i] = k[i] + change[i];
    return moved;
  }

  /// Shifts the chosen lanes until they stop. Returns the number of steps, or −1 for a lane that did not become nef;
  /// `undecided` gets those of them that still might.
  HWY_INLINE Lanes stabilise(LaneMask chosen, LaneMask& undecided) {
    Lanes steps = all(-1);
    undecided = hn::Not(every_lane());
    for (int round = 0; round < kMaxRounds && any(chosen); ++round) {
      undecided = hn::Or(undecided, hn::And(chosen, is_too_large()));
      chosen = hn::AndNot(undecided, chosen);
      for (const ShiftPlan::Entries& form : plan.nef_forms) chosen = hn::And(chosen, meet(form) > all(-1));
      if (!any(chosen)) break;
      const LaneMask moved = shift(chosen);
      steps = hn::IfThenElse(hn::AndNot(moved, chosen), all(round), steps);
      chosen = moved;
    }
    undecided = hn::Or(undecided, chosen);
    return steps;
  }
};
