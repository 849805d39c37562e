// --shard and --checkpoint, for the commands that walk through a box.
#pragma once

#include "cli/invocation.hpp"

namespace nefcheck {

using ShardWork = std::function<Status(const Division&)>;

Status run_sharded(Invocation& call, const ShardWork& work);

}  // namespace nefcheck
