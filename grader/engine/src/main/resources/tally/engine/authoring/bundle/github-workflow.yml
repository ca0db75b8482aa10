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
