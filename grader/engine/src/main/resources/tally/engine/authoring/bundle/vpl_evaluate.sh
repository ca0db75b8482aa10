#!/bin/bash
# VPL's first phase. It deletes the teacher's files afterwards, so the second phase gets copies.
. ./common_script.sh

mkdir -p .tally/submission
[ -f tally.jar ] || base64 -d tally.jar.b64 >tally.jar
cp tally.jar .tally/tally.jar

# Older versions of VPL do not number the student's files.
files=()
while name=VPL_SUBFILE${#files[@]} && [ -n "${!name-}" ]; do
  files+=("${!name}")
done
if [ ${#files[@]} -eq 0 ]; then
  mapfile -d '' files < <(find . -path ./.tally -prune -o -type f \
    \( -iname '*.java' -o -iname '*.zip' \) -print0)
fi
for file in "${files[@]}"; do
  [ -e "$file" ] || file=${file%.b64}
  mkdir -p ".tally/submission/$(dirname -- "$file")"
  cp -P -- "$file" ".tally/submission/$file"
done

cp tally_run.sh .tally/run.sh
{
  echo '#!/bin/bash'
  cat vpl_environment.sh
  echo
  echo 'export VPL_GRADEMIN VPL_GRADEMAX VPL_MAXTIME'
  echo 'exec sh .tally/run.sh'
} >vpl_execution
chmod +x vpl_execution
