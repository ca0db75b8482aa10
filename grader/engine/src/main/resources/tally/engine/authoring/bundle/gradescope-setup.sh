#!/bin/bash
# Runs once, when Gradescope builds the image: installs a JDK unless a recent one is there.
set -eu
cd "$(dirname "$0")"

version=$(javac -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
if [ "${version:-0}" -lt 17 ]; then
  # The JDK that the bundle was made with comes first, since it gives the counts that staff see.
  if command -v apt-get >/dev/null; then
    apt-get update
    for release in __JDK__ 21 17; do
      ! DEBIAN_FRONTEND=noninteractive apt-get install -y "openjdk-$release-jdk-headless" || break
    done
  else
    for release in __JDK__ 21 17; do
      ! yum install -y "java-$release-openjdk-devel" || break
    done
  fi
fi

# Better to fail the build than every submission.
java -jar tally.jar list --exercises exercises
