#pragma once

#include "surfaces/kernels/lane_program.hpp"

namespace nefcheck {

/// The paper's algorithm on a batch, in vector lanes where the surface and the row allow it. For one thread.
class PaperBatch {
 public:
  explicit PaperBatch(const Surface& surface);

  /// As cohomology_batch.
  void operator()(std::span<const std::int64_t> columns, BatchResult& result);

  InstructionSet instructions;

 private:
  Surface surface_;
  std::optional<LaneProgram> program_;
  std::vector<LaneColumn> registers_;
};

}  // namespace nefcheck
