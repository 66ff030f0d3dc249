#!/usr/bin/env bash
# Runs `cordic compare` or `cordic accuracy` as a Slurm array, a shard for each task, and merges the
# shards' reports. Build first, then submit from the project's folder:
#
#   sbatch --array=1-16 scripts/regress.sbatch compare --exhaustive
#
# The first task submits the merge as a job that waits for the whole array. The reports and
# merged.json go to regress-JOBID/; without merged.json, the merge's log says what went wrong.
# The array's length is the number of shards, so submit it whole.
# The merge asks for 10 minutes, or for $CORDIC_MERGE_TIME.
# $CORDIC names the command, if it is not build/cordic. Every node must see these folders.
#SBATCH --job-name=cordic
#SBATCH --array=1-8
set -euo pipefail

cordic=${CORDIC:-build/cordic}
: "${SLURM_ARRAY_JOB_ID:?submit this script with sbatch}"
folder=regress-$SLURM_ARRAY_JOB_ID
(($# > 0)) || set -- compare --exhaustive
mkdir -p "$folder"

if ((SLURM_ARRAY_TASK_ID == SLURM_ARRAY_TASK_MIN)); then
    # The merge goes where the array went. If it is refused, this task's shard still runs.
    options=(--job-name=cordic-merge --dependency="afterany:$SLURM_ARRAY_JOB_ID" --output="$folder/merge.log"
        --time="${CORDIC_MERGE_TIME:-10}")
    for option in partition account qos reservation; do
        variable=SLURM_JOB_${option^^}
        [[ -z ${!variable:-} ]] || options+=("--$option=${!variable}")
    done
    # shellcheck disable=SC2016  # the merge job expands these
    sbatch "${options[@]}" /dev/stdin "$cordic" "$folder" <<<'#!/bin/sh
"$1" merge --json -o "$2/merged.json" "$2"/shard-*.json
exec "$1" merge "$2"/shard-*.json' ||
        echo "The merge job was refused. When the array ends, run: $cordic merge $folder/shard-*.json" |
        tee "$folder/merge.log" >&2
fi

# Task numbers may start anywhere, but a gap among them is a missing shard.
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
shards=$((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1))
exec "$cordic" "$@" --shard "$shard/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" --json -o "$folder/shard-$shard.json"
