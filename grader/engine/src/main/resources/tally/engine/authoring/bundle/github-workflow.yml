name: Tally
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "__JDK__"
      - name: Check
        id: tally
        timeout-minutes: __MINUTES__
        run: sh .tally/run.sh
      # Keep this step last: those after it are skipped when it fails.
      - name: Full marks
        env:
          RESULT: ${{ steps.tally.outputs.result }}
        run: |
          case $(printf %s "$RESULT" | base64 -d) in
            '{"version":1,"status":"pass"'*) ;;
            *) echo "The work falls short of full marks. The job's summary says where."; exit 1 ;;
          esac
