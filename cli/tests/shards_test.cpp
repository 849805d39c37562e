#include "cli/tests/shell.hpp"

namespace nefcheck {

using Shards = Shell;
using ShardsLong = Shell;

TEST_F(Shards, ShardsUnderMpirun) {
  expect_exit(0,
              "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 mpirun --oversubscribe --mca plm_rsh_agent "
              "false --mca oob_tcp_if_include lo -n 3 "
              "nefcheck sweep --surfaces dP6 --bound 4 --shard auto --out s --checkpoint c");
  expect_exit(0, "nefcheck merge s/shard-*", "4,782,969 cases");
  expect_exit(3, "nefcheck merge s/shard-[02]-of-3/results.json", "missing 1 shard of 3: 1");
  expect_exit(2, "nefcheck merge s/shard-0-of-3 s/shard-*", "twice");
}

TEST_F(Shards, ShardsUnderSlurmsVariables) {
  expect_exit(
      0,
      "for i in 10 12 14; do "
      "env BOUND=1 SLURM_ARRAY_TASK_{ID=$i,COUNT=3,MIN=10,MAX=14,STEP=2} bash examples/sweep.sbatch || exit; done");
  expect_exit(0, "nefcheck merge shards/shard-*", "19,683 cases");
  const std::string sweep = " nefcheck sweep --surfaces dP3 --bound 2 --shard auto";
  expect_exit(0, "SLURM_PROCID=2 SLURM_NTASKS=4" + sweep, "shard 2/4");
  expect_exit(2, "env SLURM_ARRAY_TASK_{ID=7,COUNT=3,MIN=1,MAX=7,STEP=1}" + sweep, "one range");
  expect_exit(2, "env -i PATH=\"$PATH\"" + sweep, "found no");
}

TEST_F(ShardsLong, AKilledSweepResumesToTheSameResult) {
  const std::string sweep = "nefcheck sweep --surfaces dP8 --bound 13 --format json";
  expect_exit(0, sweep +
                     " --jobs 1 --checkpoint c & until grep -qs 'next_chunk\": [1-9]' c; do sleep 0.05; done; kill -9 "
                     "$!; wait $!; [ $? = 137 ]");
  const Ran resumed = sh(sweep + " --checkpoint c");
  EXPECT_THAT(resumed.err, HasSubstr("resuming"));
  EXPECT_EQ(resumed.out, expect_exit(0, sweep));
  EXPECT_EQ(resumed.records().at(0).cases, power(27, 9));
}

}  // namespace nefcheck
