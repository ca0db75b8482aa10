#!/bin/sh
# Times tally review in Chromium. It needs chromedriver on the PATH.
# Usage: grader/benchmark/marking.sh [CLASS_SIZE]     (default: 1000)
set -eu
cd "$(dirname "$0")/../.."

./tally --version >&2
mvn -B -q -Dquick compile -pl grader/benchmark -am >&2
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp grader/benchmark/target/classes:grader/cli/target/tally.jar \
  tally.benchmark.MarkingSpeed "${1:-1000}" "$PWD/tally"
