# Gradescope copies this script to /autograder, beside source/, submission/ and results/.
mkdir -p "$here/results" "$here/submission"
conceal "$here/source" "$here/results" "$here/submission_metadata.json"
grade "$here/source/tally.jar" "$here/submission" "$here/results/results.json" \
  --exercises "$here/source/exercises"
exit 0
