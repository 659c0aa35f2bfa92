#!/bin/sh
# A campaign as a Slurm job array on a shared file system. From the project's folder:
#   sbatch examples/cluster/slurm.sbatch
# and when the array has finished:
#   zpole merge fits/qed-options.yaml --out results/qed-options
# To repeat shard 3/4 alone: sbatch --array=2 examples/cluster/slurm.sbatch
#SBATCH --job-name=zpole
#SBATCH --array=0-3
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
#SBATCH --time=00:10:00
#SBATCH --output=zpole-%A-%a.log

# The size of the whole array. Slurm's own count would be wrong when only some tasks are repeated.
SHARDS=4

export WORKERS="${SLURM_CPUS_PER_TASK:-1}"
exec sh examples/cluster/run-shard.sh fits/qed-options.yaml "$SLURM_ARRAY_TASK_ID" "$SHARDS" results/qed-options
