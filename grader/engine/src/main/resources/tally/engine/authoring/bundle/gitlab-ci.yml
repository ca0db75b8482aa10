tally:
  image: eclipse-temurin:__JDK__-jdk
  script: sh .tally/run.sh
  artifacts:
    when: always
    reports:
      junit: tally-report.xml
