#!/bin/sh
# Written by "tally bundle __PLATFORM__".

# The platform's own time limit, in seconds.
limit=${TALLY_TIME_LIMIT:-__LIMIT__}
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)

fallback() {
  printf '%s' __FALLBACK__
}

# Closes files and folders to the user that workers run as.
conceal() {
  for path in "$@"; do
    [ ! -e "$path" ] || chmod go= "$path"
  done
}

# A repository that lacks the jar can never be graded, so its job must not show as a success.
require_jar() {
  [ -f "$here/tally.jar" ] && return
  echo "Nothing was graded: .tally/tally.jar is missing. Does a .gitignore leave out jars?" >&2
  echo "Commit it with: git add -f .tally/tally.jar" >&2
  return 1
}

# grade JAR SUBMISSION RESULT [options of tally check]
# RESULT is valid from the first line on. The status tells whether it is more than the fallback.
grade() {
  jar=$1 submission=$2 result=$3
  shift 3
  fallback >"$result.part" && mv -f "$result.part" "$result"
  scratch=$(mktemp -d) || return 1
  if [ "$(id -u)" -eq 0 ]; then
    # Workers can read the jar, which is why hidden checks are kept beside it and not in it.
    set -- --worker-user "${TALLY_WORKER_USER:-nobody}" "$@"
  fi

  # Tally stops at the deadline and reports the checks that finished. Should it hang, it is killed.
  margin=$((limit > 70 ? limit / 10 : 7))
  deadline=$((limit > 2 * margin ? limit - margin : (limit + 1) / 2))
  set -- "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx128m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
    -XX:+DisplayVMOutputToStderr -Xlog:disable -jar "$jar" check "$submission" \
    --format __PLATFORM__ --deadline "$deadline" --jobs 1 __EXERCISES__ "$@"
  if command -v timeout >/dev/null; then
    set -- timeout -s KILL $((deadline + margin * 2 / 3)) "$@"
  fi
  TALLY_CACHE=$scratch/cache "$@" </dev/null >"$result.part" 2>"$scratch/log"

  # Status 2 and 3 come with a result that explains them. Status 1 is a JVM that did not start.
  case $? in
    0 | 2 | 3) [ -s "$result.part" ] && mv -f "$result.part" "$result" ;;
    *) false ;;
  esac
  graded=$?
  [ "$graded" -eq 0 ] || tail -n 20 "$scratch/log" >&2
  rm -rf "$scratch" "$result.part"
  return "$graded"
}

