#!/bin/sh
# Times metered code beside plain code, with a worker's compiler and collector.
set -eu
cd "$(dirname "$0")/../.."

./tally --version >&2
mvn -B -q -Dquick compile -pl grader/benchmark -am >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms192m -Xss100m \
  -cp grader/benchmark/target/classes:grader/cli/target/tally.jar tally.benchmark.Overhead
