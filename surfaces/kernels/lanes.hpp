// The vector kernels. Each works on a tile of rows, held column by column in 32-bit lanes.
#pragma once

#include <nefcheck/batch.hpp>

#include "surfaces/surface_data.hpp"

namespace nefcheck {

inline constexpr std::size_t kTileRows = 256;
inline constexpr std::size_t kMaxLaneColumns = 16;

struct InstructionSet {
  const char* name = "the best";
  std::int64_t target = 0;  ///< Highway's bit for it, or 0 for the best one here.
};

/// Those that both this build and this processor have, best first.
std::vector<InstructionSet> instruction_sets();

/// What a kernel needs to know of a surface, in machine words.
struct LanePlan {
  enum class Kernel : std::uint8_t { none, cremona, toric, paper };
  Kernel kernel = Kernel::none;
  InstructionSet instructions;
  std::size_t columns = 0;  ///< Of the input.
  std::int32_t limit = 0;   ///< No lane overflows if no coefficient is larger than this.

  std::vector<std::int32_t> roots;  ///< cremona: the (−2)-curves, row by row.

  std::vector<std::int32_t> squares, ample;  ///< toric: for each ray, C² and the degree of an ample class.
  std::vector<std::int32_t> lift;            ///< toric: from coefficients to rays, row by row.
  std::int32_t ray_limit = 0;                ///< toric: the same as `limit`, for the coefficients of the rays.

  std::vector<std::int32_t> facets, curves;  ///< paper: linear forms, row by row.
};

LanePlan cremona_plan(const SurfaceData& data);
LanePlan toric_plan(const SurfaceData& data);
/// The kernel that cohomology_batch uses.
LanePlan fastest_plan(const Surface& surface);
/// The paper's compact formula on dPₙ, with the Mori cone given by its facets. Only for rows with k1 ≤ k2 ≤ …
LanePlan paper_plan(const Surface& surface);

struct Tile {
  const std::int64_t* columns;
  std::size_t stride;  ///< From one column to the next.
  std::size_t rows;    ///< At most kTileRows.
  std::int64_t *h0, *h1, *h2;
};

/// Returns whether any row is left for exact arithmetic. Those rows have a negative h0.
bool run_tile(const LanePlan& plan, const Tile& tile);
/// cohomology_batch with a plan made beforehand.
void run_batch(const Surface& surface, const LanePlan& plan, std::span<const std::int64_t> columns, BatchResult& result,
               unsigned threads = 1);

}  // namespace nefcheck
