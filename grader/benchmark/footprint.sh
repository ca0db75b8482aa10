#!/bin/bash
# Measures one run of a Gradescope bundle: its time, and the peak memory of all its processes.
#   footprint.sh BUNDLE.zip SUBMISSION_FOLDER
# Run it under the limit to be tried, such as a control group with half a core. Linux only.
set -euo pipefail
[ $# -eq 2 ] || { echo "usage: $0 BUNDLE.zip SUBMISSION_FOLDER" >&2; exit 2; }

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
unzip -q "$1" -d "$root/source"
cp "$root/source/run_autograder" "$root/"
cp -R "$2" "$root/submission"

# Adds up each process's own high-water mark, so peaks between two looks are not missed.
visit() {
  local key value rest children child
  while read -r key value rest; do
    [ "$key" != VmHWM: ] || total=$((total + value))
  done <"/proc/$1/status" || return 0
  for children in /proc/"$1"/task/*/children; do
    read -r rest <"$children" || true
    for child in $rest; do visit "$child"; done
    rest=
  done
}

peak=0
TIMEFORMAT='%1R s'
time {
  "$root/run_autograder" &
  while [ -d /proc/$! ]; do
    total=0
    visit $! 2>/dev/null
    peak=$((total > peak ? total : peak))
    sleep 0.1
  done
}
echo "$((peak / 1024)) MB at the peak"
grep -o '"score": *[0-9.]*' "$root/results/results.json" | sed -n 1p
