# Autolab reads the last line, so these scores stand only if nothing follows them.
fallback | tail -n 1

# The handin has the name that the site gave it, so it is whatever else is in the job's folder.
job=$(dirname "$here")
conceal "$here" "$job/autograde.tar"
mkdir -p "$here/handin"
for file in "$job"/*; do
  case ${file##*/} in
    Makefile | autograde-Makefile | autograde.tar | "${here##*/}") ;;
    *) cp -RP "$file" "$here/handin/" ;;
  esac
done
grade "$here/tally.jar" "$here/handin" "$here/result" --exercises "$here/exercises"
cat "$here/result"
exit 0
