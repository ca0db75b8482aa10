# This script is in .tally/. Annotations name files from the root of the checkout.
cd "$(dirname "$here")" || exit 1
# Of two values for one output, the later counts.
printf '%s' __OUTPUT__ >>"${GITHUB_OUTPUT:-/dev/null}"
grade "$here/tally.jar" . "$here/result" ||
  printf '%s' __SUMMARY__ >>"${GITHUB_STEP_SUMMARY:-/dev/null}"
cat "$here/result"
rm -f "$here/result"
require_jar
