# This script is in /grade/tests.
root=$(dirname "$here")
mkdir -p "$root/results" "$root/student"
conceal "$here" "$root/results" "$root/data" "$root/serverFilesCourse"
grade "$here/tally.jar" "$root/student" "$root/results/results.json" --exercises "$here/exercises"
# The host reads the result and clears up, perhaps not as root.
chmod -R go+rX "$root/results"
chmod go+rX "$here" "$root/data" "$root/serverFilesCourse" 2>/dev/null
exit 0
