#!/bin/sh
# Usage: share-classes.sh JAVA JAR WORK ARCHIVE
# Writes a class-data archive of all that Tally and its worker load when they check and grade WORK.
# A JVM maps such an archive in a fraction of the time that it takes to load those classes.
set -eu
java=$1 jar=$2 work=$3 archive=$4

scratch=$archive.draft
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch"

"$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:DumpLoadedClassList="$scratch/parent" \
  -Dtally.workerFlags=-XX:DumpLoadedClassList="$scratch/worker" \
  -jar "$jar" check "$work" --jobs 1 --sandbox off

mkdir -p "$scratch/class"
cp -R "$work" "$scratch/class"
"$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:DumpLoadedClassList="$scratch/reports" \
  -jar "$jar" grade "$scratch/class" --exercise power --out "$scratch/results" --jobs 1

# The worker is killed in mid-line. The lists' ids clash, and only classes from a loader of our
# own, which cannot be shared, need them.
{ cat "$scratch/parent" "$scratch/reports"; sed '$d' "$scratch/worker"; } |
  sed -e '/ source: /d' -e 's/ id: [0-9]*$//' | awk '!seen[$0]++' >"$scratch/classes"

"$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" \
  -XX:SharedArchiveFile="$scratch/archive" -cp "$jar"
mv -f "$scratch/archive" "$archive"
