#!/bin/sh
# One task of a job array: run-shard.sh CAMPAIGN TASK COUNT FOLDER, with TASK counted from 0.
# Set ZPOLE to the command where it is not on the nodes' PATH, and WORKERS to the cores of a task.
set -eu
exec ${ZPOLE:-zpole} campaign "$1" --shard "$(($2 + 1))/$3" --jobs "${WORKERS:-1}" --out "$4"
