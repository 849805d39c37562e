#!/usr/bin/env bash
# Sweeps a box on dP8 in 16 shards. A shard that is requeued resumes from its checkpoint.
#   job=$(sbatch --parsable examples/sweep.sbatch)
#   sbatch --dependency=afterany:"$job" --wrap 'nefcheck merge shards/shard-* --out sweep'
# To run one shard again: sbatch --array=7 examples/sweep.sbatch
#SBATCH --job-name=nefcheck-sweep
#SBATCH --array=0-15
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=4
#SBATCH --mem=200M
#SBATCH --time=01:00:00
#SBATCH --requeue

exec nefcheck sweep --surfaces dP8 --bound "${BOUND:-30}" --shard "auto/${SHARDS:-16}" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --checkpoint checkpoints/dP8 --out shards
