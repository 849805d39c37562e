// MPI ends a whole job as soon as one rank exits with a status other than 0. So such a rank waits for the others.
#pragma once

#include <filesystem>
#include <optional>

#include "support/deadline.hpp"

namespace nefcheck {

/// The ranks tell each other how far they are by empty files. Outside Open MPI this does nothing.
class RankBarrier {
 public:
  /// `shared` is a folder that every rank sees.
  RankBarrier(const std::filesystem::path& shared, const Deadline& stop);

  /// Says that this rank has written its results. If it `must_wait`, returns once the others have too.
  void leave(bool must_wait) const;

 private:
  [[nodiscard]] std::size_t count_marks(const std::string& extension) const;

  std::optional<std::filesystem::path> folder_;
  std::string rank_;
  std::size_t ranks_ = 0;
  Deadline start_up_;
};

}  // namespace nefcheck
