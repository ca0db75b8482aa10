# Autolab reads the last line, so these scores stand only if nothing follows them.
fallback | tail -n 1

# The submission has the name that the site gave it, so it is whatever else is in the job's folder.
job=$(dirname "$here")
conceal "$here" "$job/autograde.tar"
mkdir -p "$here/submission"
for file in "$job"/*; do
  case ${file##*/} in
    Makefile | autograde-Makefile | autograde.tar | "${here##*/}") ;;
    *) cp -RP "$file" "$here/submission/" ;;
  esac
done
grade "$here/tally.jar" "$here/submission" "$here/result" --exercises "$here/exercises"
cat "$here/result"
exit 0
