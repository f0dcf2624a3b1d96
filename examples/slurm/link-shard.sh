#!/usr/bin/env bash
#SBATCH --job-name=harqgen-link
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=04:00:00
#SBATCH --requeue
#
# One shard of a link simulation, as a task of a Slurm array. harqgen must be on the PATH.
#
#   sbatch --array=1-16 link-shard.sh runs 16 lte --bits 6120 --ebn0 0.4:0.1:0.8 --frames 10000000
#   harqgen link merge runs/* -o all
#
# A task that is killed goes on from its folder. To finish only some, name them, as in --array=3,7, and keep the 16.
set -euo pipefail

if (($# < 3)) || [[ -z ${SLURM_ARRAY_TASK_ID-} ]]; then
  echo "usage: sbatch --array=1-SHARDS link-shard.sh FOLDER SHARDS LINK [OPTION...]" >&2
  exit 2
fi
exec harqgen link "${@:3}" --shard "$SLURM_ARRAY_TASK_ID/$2" --shard-by blocks \
  --threads "${SLURM_CPUS_PER_TASK:-1}" -o "$1/$SLURM_ARRAY_TASK_ID"
