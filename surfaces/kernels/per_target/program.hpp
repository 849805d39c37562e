// Runs a lane program. Part of lanes.cpp, which includes it once for each instruction set.
//
// Where a mask is false the registers may hold anything. Arithmetic on that wraps around, and no kernel is given it.

class ProgramRun {
 public:
  ProgramRun(const LaneProgram& program, const ProgramTile& tile)
      : program_(program), tile_(tile), registers_(tile.registers), rows_(padded(tile.rows)) {}

  void run() {
    std::fill_n(column(kRealRows), tile_.rows, 1);
    std::fill(column(kRealRows) + tile_.rows, column(kRealRows) + rows_, 0);
    std::fill_n(column(kGivenUp), rows_, 0);
    for (std::size_t next = 0; next < program_.steps.size();) {
      const LaneStep& step = program_.steps[next++];
      if (step.op == LaneOp::enter && !is_ever_true(step.inputs[0])) next = static_cast<std::size_t>(step.constant);
      perform(step);
    }
  }

 private:
  static constexpr std::size_t kWidth = hn::MaxLanes(kTag);

  [[nodiscard]] std::int32_t* column(Register place) const { return registers_[place].rows; }
  [[nodiscard]] HWY_INLINE Lanes get(Register place, std::size_t row) const {
    return hn::Load(kTag, column(place) + row);
  }
  HWY_INLINE void put(Register place, std::size_t row, Lanes value) const {
    hn::Store(value, kTag, column(place) + row);
  }

  HWY_INLINE void give_up(const LaneStep& step, std::size_t row, LaneMask lanes) const {
    put(kGivenUp, row, hn::Or(get(kGivenUp, row), hn::IfThenElseZero(lanes, get(step.mask, row))));
  }

  [[nodiscard]] bool is_ever_true(Register place) const {
    Lanes seen = all(0);
    for (std::size_t row = 0; row < rows_; row += kWidth) seen = hn::Or(seen, get(place, row));
    return any(seen != all(0));
  }

  void perform(const LaneStep& step) const {
    switch (step.op) {
      case LaneOp::load: return load(step);
      case LaneOp::linear: return linear(step);
      case LaneOp::product: return row_by_row<LaneOp::product>(step);
      case LaneOp::least: return row_by_row<LaneOp::least>(step);
      case LaneOp::greatest: return row_by_row<LaneOp::greatest>(step);
      case LaneOp::is_negative: return row_by_row<LaneOp::is_negative>(step);
      case LaneOp::is_zero: return row_by_row<LaneOp::is_zero>(step);
      case LaneOp::select: return row_by_row<LaneOp::select>(step);
      case LaneOp::quotient: return quotient(step);
      case LaneOp::quotient_by_constant: return quotient_by_constant(step);
      case LaneOp::confine: return confine(step);
      case LaneOp::give_up:
        for (std::size_t row = 0; row < rows_; row += kWidth) give_up(step, row, get(step.inputs[0], row) != all(0));
        return;
      case LaneOp::enter: return;
      case LaneOp::cohomology:
        return program_.kernel.kernel == LanePlan::Kernel::none ? cohomology_of_each(step) : cohomology_at_once(step);
      case LaneOp::shift:
      case LaneOp::stable: return shift(step);
    }
  }

  template <LaneOp Op>
  void row_by_row(const LaneStep& step) const {
    const std::int32_t* first = column(step.inputs.front());
    const std::int32_t* middle = column(step.inputs[step.inputs.size() / 2]);
    const std::int32_t* last = column(step.inputs.back());
    std::int32_t* result = column(step.outputs[0]);
    for (std::size_t row = 0, rows = rows_; row < rows; row += kWidth) {
      const Lanes a = hn::Load(kTag, first + row);
      const Lanes z = hn::Load(kTag, last + row);
      Lanes value = a;
      if constexpr (Op == LaneOp::product) value = a * z;
      if constexpr (Op == LaneOp::least) value = hn::Min(a, z);
      if constexpr (Op == LaneOp::greatest) value = hn::Max(a, z);
      if constexpr (Op == LaneOp::is_negative) value = hn::IfThenElseZero(a < all(0), all(1));
      if constexpr (Op == LaneOp::is_zero) value = hn::IfThenElseZero(a == all(0), all(1));
      if constexpr (Op == LaneOp::select) value = hn::IfThenElse(a == all(0), z, hn::Load(kTag, middle + row));
      hn::Store(value, kTag, result + row);
    }
  }

  void load(const LaneStep& step) const {
    const std::int64_t* HWY_RESTRICT source = tile_.columns + static_cast<std::size_t>(step.factors[0]) * tile_.stride;
    std::int32_t* HWY_RESTRICT result = column(step.outputs[0]);
    std::int32_t* HWY_RESTRICT given_up = column(kGivenUp);
    const auto limit = static_cast<std::uint64_t>(step.constant);
    for (std::size_t row = 0, rows = tile_.rows; row < rows; ++row) {
      const std::int32_t outside = static_cast<std::uint64_t>(source[row]) + limit > 2 * limit ? -1 : 0;
      given_up[row] |= outside;
      result[row] = static_cast<std::int32_t>(source[row]) & ~outside;
    }
    std::fill(result + tile_.rows, result + rows_, 0);
  }

  /// Several vectors at a time, so that each factor is looked up once for them all.
  template <std::size_t Vectors>
  HWY_INLINE void linear_from(const LaneStep& step, std::size_t row) const {
    Lanes totals[Vectors];
    for (std::size_t v = 0; v < Vectors; ++v) totals[v] = all(step.constant);
    for (std::size_t i = 0; i < step.inputs.size(); ++i) {
      const std::int32_t* input = column(step.inputs[i]) + row;
      const std::int32_t factor = step.factors[i];
      if (factor == 1) {
        for (std::size_t v = 0; v < Vectors; ++v) totals[v] = totals[v] + hn::Load(kTag, input + v * kWidth);
      } else if (factor == -1) {
        for (std::size_t v = 0; v < Vectors; ++v) totals[v] = totals[v] - hn::Load(kTag, input + v * kWidth);
      } else {
        for (std::size_t v = 0; v < Vectors; ++v)
          totals[v] = totals[v] + all(factor) * hn::Load(kTag, input + v * kWidth);
      }
    }
    std::int32_t* result = column(step.outputs[0]) + row;
    for (std::size_t v = 0; v < Vectors; ++v) hn::Store(totals[v], kTag, result + v * kWidth);
  }

  void linear(const LaneStep& step) const {
    constexpr std::size_t kAtOnce = 8;
    std::size_t row = 0;
    for (; row + kAtOnce * kWidth <= rows_; row += kAtOnce * kWidth) linear_from<kAtOnce>(step, row);
    for (; row < rows_; row += kWidth) linear_from<1>(step, row);
  }

  void quotient(const LaneStep& step) const {
    for (std::size_t row = 0; row < rows_; ++row) {
      const std::int32_t above = column(step.inputs[0])[row];
      const std::int32_t below = std::max(column(step.inputs[1])[row], 1);
      column(step.outputs[0])[row] = above / below - static_cast<std::int32_t>(above % below < 0);
    }
  }

  void quotient_by_constant(const LaneStep& step) const {
    const ConstantDivisor divisor(step.constant);
    for (std::size_t row = 0; row < rows_; row += kWidth)
      put(step.outputs[0], row, divisor.divide(get(step.inputs[0], row)));
  }

  void confine(const LaneStep& step) const {
    for (std::size_t row = 0; row < rows_; row += kWidth) {
      const Lanes value = get(step.inputs[0], row);
      const Lanes clamped = hn::Min(hn::Max(value, all(-step.constant)), all(step.constant));
      put(step.outputs[0], row, clamped);
      give_up(step, row, value != clamped);
    }
  }

  void cohomology_at_once(const LaneStep& step) const {
    Workspace work;
    const Lanes limit = all(program_.kernel.limit);
    for (std::size_t row = 0; row < rows_; row += kWidth) {
      const LaneMask wanted = get(step.mask, row) != all(0);
      LaneMask outside = hn::Not(every_lane());
      for (std::size_t j = 0; j < step.inputs.size(); ++j) {
        const Lanes k = hn::IfThenElseZero(wanted, get(step.inputs[j], row));
        outside = hn::Or(outside, hn::Or(k > limit, k < hn::Neg(limit)));
        hn::Store(hn::IfThenZeroElse(outside, k), kTag, work.input[j] + row);
      }
      give_up(step, row, outside);
    }
    run_kernel(program_.kernel, work, rows_);
    for (std::size_t row = 0; row < rows_; row += kWidth) {
      const Lanes sections = hn::Load(kTag, work.sections + row);
      const Lanes dual = hn::Load(kTag, work.dual + row);
      give_up(step, row, sections < all(0));
      put(step.outputs[0], row, hn::AndNot(dual, sections));
      put(step.outputs[1], row, sections - hn::Load(kTag, work.index + row));
      put(step.outputs[2], row, hn::And(dual, sections));
    }
  }

  void cohomology_of_each(const LaneStep& step) const {
    Divisor divisor(step.inputs.size());
    for (std::size_t row = 0; row < rows_; ++row) {
      Cohomology value;
      if (column(step.mask)[row] != 0 && column(kGivenUp)[row] == 0) {
        for (std::size_t j = 0; j < divisor.size(); ++j) divisor[j] = column(step.inputs[j])[row];
        value = cohomology(program_.surface, divisor);
      }
      if (value.h0 > INT32_MAX || value.h1 > INT32_MAX || value.h2 > INT32_MAX) {
        column(kGivenUp)[row] = 1;
        value = {};
      }
      column(step.outputs[0])[row] = static_cast<std::int32_t>(value.h0.word());
      column(step.outputs[1])[row] = static_cast<std::int32_t>(value.h1.word());
      column(step.outputs[2])[row] = static_cast<std::int32_t>(value.h2.word());
    }
  }

  void shift(const LaneStep& step) const {
    ShiftedClass divisor(program_.shift, step.inputs.size());
    for (std::size_t row = 0; row < rows_; row += kWidth) {
      LaneMask valid = hn::And(get(step.mask, row) != all(0), get(kGivenUp, row) == all(0));
      for (std::size_t j = 0; j < divisor.size; ++j) divisor.k[j] = hn::IfThenElseZero(valid, get(step.inputs[j], row));
      LaneMask undecided = divisor.is_too_large();
      if (step.op == LaneOp::stable) {
        const Lanes steps = divisor.stabilise(valid, undecided);
        put(step.outputs.back(), row, steps);
        valid = steps > all(-1);
      } else {
        valid = hn::AndNot(undecided, valid);
        if (any(valid)) divisor.shift(valid);
      }
      give_up(step, row, undecided);
      for (std::size_t j = 0; j < divisor.size; ++j) put(step.outputs[j], row, hn::IfThenElseZero(valid, divisor.k[j]));
    }
  }

  const LaneProgram& program_;
  const ProgramTile& tile_;
  LaneColumn* registers_;
  std::size_t rows_;
};
