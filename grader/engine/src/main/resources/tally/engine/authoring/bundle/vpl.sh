# VPL's second phase. Its own time limit is the one that counts.
case ${VPL_MAXTIME-} in
  '' | 0* | *[!0-9]*) ;;
  *) limit=$VPL_MAXTIME ;;
esac
grade "$here/tally.jar" "$here/submission" "$here/result"
cat "$here/result"
exit 0
