#!/bin/sh
# Grades a class as a Slurm job array, then merges the shards in a job that waits for it.
#
#   grade-array.sh [--wait] TALLY_JAR SHARDS PATH OUT [options of tally grade]
#
# The jar, PATH, OUT and the current folder must be on a file system that the nodes share. Set the
# partition, account or time limit through sbatch's own variables, such as SBATCH_PARTITION.
#SBATCH --nodes=1
#SBATCH --ntasks=1
set -eu

tally() {
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$jar" "$@"
}

refuse() {
  echo "$1" >&2
  echo "usage: $0 [--wait] TALLY_JAR SHARDS PATH OUT [options of tally grade]" >&2
  exit 2
}

# Slurm runs this same script for each job, with its role in front of the arguments.
role=submit
wait=
case ${1-} in
  --run-shard | --run-merge) role=${1#--run-}; shift ;;
  --wait) wait=--wait; shift ;;
esac
[ $# -ge 4 ] || refuse "Four arguments are needed."
jar=$1 shards=$2 class=$3 out=$4
shift 4

case $role in
  shard)
    tally grade "$class" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
      --out "$out/shards/$SLURM_ARRAY_TASK_ID" "$@"
    ;;
  merge)
    set --
    for shard in $(seq "$shards"); do
      set -- "$@" "$out/shards/$shard"
    done
    tally merge "$@" --out "$out"
    ;;
esac

case $shards in '' | 0* | *[!0-9]*) refuse "SHARDS must be a whole number from 1, not $shards." ;; esac
[ -f "$jar" ] || refuse "$jar is not a file."
[ -e "$class" ] || refuse "$class does not exist."
mkdir -p "$out/logs"
# A shard that dies must not be stood in for by an earlier run's. Its saved work is kept.
rm -f "$out"/shards/*/results.json
logs=$(printf '%s/logs' "$out" | sed 's/%/%%/g')

array=$(sbatch --parsable --job-name tally-grade --array "1-$shards" \
  --cpus-per-task "${TALLY_CPUS:-1}" --mem-per-cpu 1G --output "$logs/shard-%a.log" \
  "$0" --run-shard "$jar" "$shards" "$class" "$out" --jobs "${TALLY_CPUS:-1}" "$@")
array=${array%%;*}
echo "Grading in job $array. Results and logs will be in $out."
# After any ending, not only success: merge then names the missing shard instead of never starting.
sbatch $wait --job-name tally-merge --dependency "afterany:$array" \
  --mem 1G --output "$logs/merge.log" \
  "$0" --run-merge "$jar" "$shards" "$class" "$out"
