// A straight-line program on 32-bit integers, run on a tile of rows at once. Whoever builds one shows that no step
// overflows. A row that a step cannot take is given up, and is left to exact arithmetic.
#pragma once

#include "surfaces/kernels/lanes.hpp"

namespace nefcheck {

inline constexpr std::size_t kMaxProgramColumns = 64;

using Register = std::uint32_t;
inline constexpr Register kRealRows = 0;  ///< 1 on the tile's rows, and 0 on its padding.
inline constexpr Register kGivenUp = 1;   ///< Not 0 on the rows whose results mean nothing.
inline constexpr Register kFirstRegister = 2;

/// A truth value is 0 or 1. A step gives up only rows on which its mask is true.
enum class LaneOp : std::uint8_t {
  load,     ///< The column that the one factor names. Gives up beyond ± the constant.
  linear,   ///< The constant, plus each input times its factor.
  product,  ///< Of two.
  least,
  greatest,
  is_negative,
  is_zero,
  select,                ///< The second input where the first is true, and else the third.
  quotient,              ///< Rounded down. A divisor below 1 counts as 1.
  quotient_by_constant,  ///< Rounded down.
  confine,               ///< Clamps to ± the constant, and gives up where that changes anything.
  give_up,               ///< Where the input is true.
  enter,                 ///< If the input is false on every row, goes on at the step that the constant names.
  cohomology,            ///< h⁰, h¹ and h².
  shift,                 ///< Once.
  stable,                ///< The nef divisor that the shift reaches, and then its steps; or zeros, and then −1.
};

struct LaneStep {
  LaneOp op = LaneOp::linear;
  std::vector<Register> inputs;
  std::vector<std::int32_t> factors;
  std::int32_t constant = 0;
  Register mask = kRealRows;
  std::vector<Register> outputs;
};

/// What the paper's algorithm needs to know of a surface, in machine words.
struct ShiftPlan {
  using Entries = std::vector<std::pair<std::size_t, std::int32_t>>;
  struct NegativeCurve {
    Entries dual, coefficients;
    std::int32_t minus_square = 1;
  };

  std::vector<NegativeCurve> curves;
  std::vector<Entries> nef_forms;  ///< A class on which one of them is negative never becomes nef.
  std::int32_t limit = 0;          ///< One step from within it stays within `after_step`.
  std::int32_t after_step = 0;
};

/// Nothing if the curves have no list, or leave the lanes too little room.
std::optional<ShiftPlan> shift_plan(const SurfaceData& data);

struct LaneProgram {
  Surface surface;
  LanePlan kernel;  ///< Without one, cohomology goes row by row.
  ShiftPlan shift;
  std::vector<LaneStep> steps;
  std::vector<Register> results;
  std::size_t registers = kFirstRegister;
};

struct alignas(64) LaneColumn {
  std::int32_t rows[kTileRows];
};

struct ProgramTile {
  const std::int64_t* columns;
  std::size_t stride;  ///< From one column to the next.
  std::size_t rows;    ///< At most kTileRows.
  LaneColumn* registers;
};

void run_program(const LaneProgram& program, const ProgramTile& tile, const InstructionSet& instructions = {});

}  // namespace nefcheck
