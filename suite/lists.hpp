// Work on every member of a list of surfaces. The members go to worker processes in blocks, and their records are added
// up in order, so the state of the work is one number and one record.
#pragma once

#include "suite/run.hpp"

namespace nefcheck {

/// Gives a record that is to stand unless the work goes on within so many seconds.
using RecordFallback = std::function<void(const Record&, double seconds)>;

struct ListJob {
  Record heading;  ///< The claim, the list's name and the engine.
  std::shared_ptr<SurfaceList> list;
  std::string settings;  ///< Whatever else decides the result.
  /// Nothing if the member is to be passed over.
  std::function<std::optional<Record>(const Surface&, const RecordFallback&)> work;
  bool is_quick = false;  ///< Then a worker takes many members at once, and the work may use no fallback.
  std::size_t solutions_kept = 0;
  double seconds = 0;  ///< For a member. Shards may differ in that, but a checkpoint holds those that ran out of it.
};

/// One record for each job. Member i belongs to shard i modulo their number.
std::vector<Record> run_lists(const std::vector<ListJob>& jobs, const Division& division, const std::string& stage,
                              Run& run);

/// For a target that is no list, in work that divides only lists. Throws InputError if it is asked to.
void require_undivided(const Division& division, const std::string& target);

/// What a piece of work comes to when it throws.
Record guarded(Record heading, const std::function<Record()>& work);

}  // namespace nefcheck
