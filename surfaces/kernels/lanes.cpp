// Highway compiles this file once for each instruction set, and picks one at run time.
#include "surfaces/kernels/lanes.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "surfaces/kernels/lane_program.hpp"
#include "surfaces/kernels/sorting_network.hpp"

// The kernels keep vectors in arrays, which the sizeless vectors of SVE and RISC-V do not allow. ARM64 uses NEON.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "surfaces/kernels/lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nefcheck::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<std::int32_t, 16>;
using Lanes = hn::Vec<Tag>;
using LaneMask = hn::Mask<Tag>;
constexpr Tag kTag;
constexpr int kMaxRounds = 64;

HWY_INLINE Lanes all(std::int32_t value) { return hn::Set(kTag, value); }
HWY_INLINE LaneMask every_lane() { return all(0) < all(1); }
HWY_INLINE bool any(LaneMask mask) { return !hn::AllFalse(kTag, mask); }

/// Rounded up to whole vectors, on every instruction set.
constexpr std::size_t padded(std::size_t rows) { return (rows + 15) / 16 * 16; }

// Each needs those above it.
// clang-format off
#include "surfaces/kernels/per_target/cohomology.hpp"
#include "surfaces/kernels/per_target/shift.hpp"
#include "surfaces/kernels/per_target/program.hpp"
// clang-format on

}  // namespace

bool run_tile_here(const LanePlan& plan, const Tile& tile) {
  Workspace work;
  narrow_input(plan, tile, work, padded(tile.rows));
  run_kernel(plan, work, padded(tile.rows));
  return widen_output(work, tile);
}

void run_program_here(const LaneProgram& program, const ProgramTile& tile) { ProgramRun(program, tile).run(); }

}  // namespace nefcheck::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nefcheck {
namespace {

/// The place of an instruction set in Highway's table of a function's versions.
std::size_t version_for(const InstructionSet& instructions) {
  hwy::ChosenTarget chosen;
  chosen.Update(instructions.target);
  return chosen.GetIndex();
}

}  // namespace

HWY_EXPORT(run_tile_here);
HWY_EXPORT(run_program_here);

bool run_tile(const LanePlan& plan, const Tile& tile) {
  const auto& versions = HWY_DISPATCH_TABLE(run_tile_here);
  if (plan.instructions.target == 0 || std::size(versions) == 1) return HWY_DYNAMIC_DISPATCH(run_tile_here)(plan, tile);
  return versions[version_for(plan.instructions)](plan, tile);
}

void run_program(const LaneProgram& program, const ProgramTile& tile, const InstructionSet& instructions) {
  const auto& versions = HWY_DISPATCH_TABLE(run_program_here);
  if (instructions.target == 0 || std::size(versions) == 1)
    return HWY_DYNAMIC_DISPATCH(run_program_here)(program, tile);
  versions[version_for(instructions)](program, tile);
}

std::vector<InstructionSet> instruction_sets() {
  static const std::vector<InstructionSet> here = [] {
    std::vector<InstructionSet> sets;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
      sets.push_back({hwy::TargetName(target), target});
    return sets;
  }();
  return here;
}

}  // namespace nefcheck
#endif
