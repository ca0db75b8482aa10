package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckIT {
  @TempDir Path folder;
  private TallyJar tally;

  @BeforeEach
  void writeCourse() {
    tally = TallyJar.in(folder);
    TinyCourse.writeTo(tally);
  }

  @Test
  void aHiddenCheckReachesNoOutputAndNotTheExitStatus() {
    tally.write("work/Twice.java", TinyCourse.NEARLY);
    TallyJar.Run run = start("--json", "--out", "report", "--after-due-date").await();

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().at("/submissions/0/exercises/0/checks").findValuesAsText("name"))
        .containsExactly("two", "three", "later");
    assertThat(run.out() + run.err()).doesNotContain("secret", "8642");
    assertThat(TallyJar.read(folder.resolve("report/results.json"))).isEqualTo(run.out());
  }

  @Test
  void workShortOfFullMarksExitsWithOne() {
    tally.write("work/Twice.java", TinyCourse.WRONG);
    TallyJar.Run run = start("--exercise", "twice=20").await();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("5.0 / 10", "three").doesNotContain("later", "\u001b");
  }

  @Test
  void aPlatformGetsAResultForAMissingSubmissionAndAfterTheDeadline() {
    TallyJar.Run missing = start("--exercise", "twice", "--format", "gradescope").await();
    assertThat(missing.status()).isZero();
    assertThat(missing.json().get("score").asDouble()).isZero();
    assertThat(missing.out()).contains("does not exist");

    tally.write("work/Twice.java", TinyCourse.RIGHT);
    TallyJar.Run late =
        start("--exercise", "twice", "--format", "gradescope", "--deadline", "0.001").await();
    assertThat(late.status()).isZero();
    assertThat(late.json().get("score").asDouble()).isZero();
    assertThat(late.out()).contains("ran out");
  }

  @Test
  void aHangInsideTheJdkFailsOnlyItsCheck() {
    tally.write(
        "course/twice/exercise.json",
        "{\"title\": \"Twice\", \"allowed\": [\"java.util.concurrent.Semaphore\"]}");
    String waiting = "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();";
    tally.write(
        "work/Twice.java", TinyCourse.solution("if (x == 2) " + waiting + " return 2 * x;"));
    JsonNode checks = start("--json").await().json().at("/submissions/0/exercises/0/checks");

    assertThat(checks.findValuesAsText("status")).containsExactly("failed", "passed");
    assertThat(checks.at("/0/message").asText())
        .contains("a call into the JDK at Twice.java:3 waits");
  }

  @Test
  void watchingRegradesEachSaveOnTheSameWorkerAndShowsItsExerciseLast()
      throws InterruptedException {
    tally.write("course/zero/exercise.json", "{\"title\": \"Zero\"}");
    tally.write("course/zero/reference/Zero.java", "class Zero { static int n = 0; }");
    tally.write(
        "course/zero/checks/ZeroTest.java",
        "class ZeroTest { @org.junit.jupiter.api.Test void nothing() { assert Zero.n == 0; } }");
    tally.write("work/Zero.java", "class Zero { static int n = 1; }");
    tally.write("work/Twice.java", TinyCourse.WRONG);
    try (TallyJar.Running watch = start("--watch")) {
      watch.awaitOutput("Watching");
      List<ProcessHandle> workers = watch.process().descendants().toList();
      tally.write("work/Twice.java", TinyCourse.RIGHT);
      watch.awaitOutput("5.0 / 15");
      assertThat(watch.out().split("Watching", -1)[0]).contains("2.5 / 5", "FAIL  nothing");
      assertThat(watch.out().split("Watching", -1)[1])
          .containsSubsequence("zero", "twice", "5.0 / 5", "three")
          .doesNotContain("nothing");
      assertThat(workers).isNotEmpty().containsAll(watch.process().descendants().toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek                          | Did you mean check?
          check nowhere                 | nowhere does not exist
          check mergesort               | tally check --exercise merge-sort
          check a b                     | name the folder that holds them
          check --exercise karatsuab    | Did you mean karatsuba?
          check --exercise power=lots   | the points must be a number
          check --format gradescope     | --format needs --exercise
          check --encoding klingon      | There is no encoding
          check course/twice/reference  | Found Twice.
          grade course --shard 0/2      | I from 1 to N
          """)
  void aMistakeIsExplainedWithoutATrace(String arguments, String message) {
    TallyJar.Run run = tally.run((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("\tat ", "Exception");
  }

  @Test
  void aJavaWithoutACompilerIsToldSo() {
    TallyJar.Run run = tally.with("JDK_JAVA_OPTIONS", "--limit-modules java.se").run("check");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("has no compiler");
  }

  private TallyJar.Running start(String... options) {
    List<Object> arguments = new ArrayList<>(List.of("check", "work", "--exercises", "course"));
    arguments.addAll(List.of(options));
    return tally.start(arguments.toArray());
  }
}
