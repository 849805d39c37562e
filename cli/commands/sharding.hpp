// --shard and --checkpoint, for the commands that walk through a box.
#pragma once

#include "cli/invocation.hpp"

namespace nefcheck {

/// Gets the shard, and the path of its checkpoint or nothing.
using ShardWork = std::function<Status(const Division&)>;

Status run_sharded(Invocation& call, const ShardWork& work);

}  // namespace nefcheck
