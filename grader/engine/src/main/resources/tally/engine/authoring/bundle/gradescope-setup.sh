#!/bin/bash
# Runs once, when Gradescope builds the image: installs a JDK unless a recent one is there.
set -eu
cd "$(dirname "$0")"

installed() {
  version=$(javac -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  echo "${version:-0}"
}

# The release that the bundle was made for comes first, since students may use all of it.
install_jdk() {
  ! command -v apt-get >/dev/null || apt-get update
  for release in __JDK__ 25 21 17; do
    [ "$release" -gt "$(installed)" ] || continue
    if command -v apt-get >/dev/null; then
      ! DEBIAN_FRONTEND=noninteractive apt-get install -y "openjdk-$release-jdk-headless" || break
    else
      ! yum install -y "java-$release-openjdk-devel" || break
    fi
  done
}

[ "$(installed)" -ge __JDK__ ] || install_jdk

# Better to fail the build than a submission that is right.
if [ "$(installed)" -lt __JDK__ ]; then
  echo "This bundle is for Java __JDK__, and the image offers only Java $(installed)." >&2
  echo "Choose a newer image, or make the kit and the bundle with an older --release." >&2
  exit 1
fi
java -jar tally.jar list --exercises exercises
