# This script is in .tally/.
cd "$(dirname "$here")" || exit 1
grade "$here/tally.jar" . tally-report.xml
require_jar
