package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.cli.TallyJar.Run;

class VerifyIT {
  @TempDir Path temp;

  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theBuiltInCoursePasses(int seed) {
    List<String> ids = TallyJar.in(temp).run("list", "--json").json().findValuesAsText("id");

    Run run = TallyJar.in(temp).run("verify", "--seed", seed, "--seeds", 1);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out().lines().filter(line -> line.contains("reference, starter, ")))
        .hasSameSizeAs(ids);
    assertThat(run.out()).doesNotContain("note:");
  }

  @Test
  void theListIsGroupedByTopic() {
    assertThat(TallyJar.in(temp).run("list").out())
        .containsPattern("\\R\\RGraphs:\\Rbellman-ford .*\\Rdijkstra .*\\Rkruskal .*\\R\\R");
  }

  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void theCoursePageGivesTheMeasuredCounts() {
    String measured = TallyJar.in(temp).run("verify", "--counts").out().replaceAll(" +", " ");
    List<MatchResult> rows =
        Pattern.compile("(?m)^\\| `([^`]+)` \\|[^|]+(\\| \\d[^|]+\\|[^|]+\\|)([^|]+\\|)")
            .matcher(TallyJar.read(TallyJar.ROOT.resolve("docs/course.md")))
            .results()
            .toList();

    assertThat(rows)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            row ->
                assertThat(measured.lines())
                    .as(row.group())
                    .anyMatch(
                        line ->
                            line.startsWith("| " + row.group(1) + " |")
                                && line.contains(row.group(2))
                                && line.contains(row.group(3))));
  }

  @Test
  void aNewExercisePassesAndIsNeverOverwritten() throws IOException {
    TallyJar tally = TallyJar.in(temp);
    // The checks import a Test of their own, so this class needs another name.
    assertThat(tally.run("new", "test", "--exercises", "course").status()).isZero();

    Run verify = tally.run("verify", "--exercises", "course");
    assertThat(verify.status()).as(verify.toString()).isZero();
    assertThat(tally.run("verify", "--counts", "--exercises", "course/test").out())
        .containsPattern("test +\\| steps grow like n .* 4,096 .* 1\\.00 ");

    Path statement = tally.write("course/test/README.md", "Mine <b>\n");
    assertThat(tally.run("new", "test", "--exercises", "course").status()).isEqualTo(2);
    assertThat(Files.readString(statement)).isEqualTo("Mine <b>\n");
    assertThat(tally.run("show", "test", "--exercises", "course").out()).isEqualTo("Mine <b>\n");
  }

  @Test
  void saysExactlyWhatIsWrongWithACourse() {
    TallyJar tally = TallyJar.in(temp);
    String doubles = "class Twice { static int of(int x) { return %s; } }";
    for (String id : List.of("faulty", "unsolved", "broken")) {
      tally.write(id + "/exercise.json", "{\"title\": \"Twice\"}");
      tally.write(
          id + "/checks/TwiceTest.java",
          """
          import static org.junit.jupiter.api.Assertions.assertEquals;
          import org.junit.jupiter.api.*;
          class TwiceTest {
            @Test void zero() { assertEquals(0, Twice.of(0)); }
            @Test void three() { assertEquals(6, Twice.of(3), "of three"); }
            @Test @Disabled void someday() {}
          }
          """);
    }
    tally.write("broken/reference/Twice.java", doubles.formatted("y"));
    tally.write("unsolved/reference/Twice.java", doubles.formatted("x"));
    tally.write("faulty/reference/Twice.java", doubles.formatted("2 * x"));
    tally.write("faulty/starter/Twice.java", doubles.formatted("0"));
    tally.write("faulty/solutions/square/Twice.java", doubles.formatted("x * x"));
    tally.write("faulty/solutions/lucky/Twice.java", doubles.formatted("3 * x"));
    tally.write("faulty/solutions/sum/Twice.java", doubles.formatted("x + x"));
    tally.write(
        "faulty/solutions/verdicts.json",
        "{\"lucky\": {\"score\": 0}, \"square\": {\"score\": 10, \"recurrence\": \"T(n) = 1\", \"says\": \"absent\"}}");

    Run run = tally.run("verify", "--exercises", ".", "--seed", 5);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence(
            "FAIL  broken",
            "Twice.java:1",
            "FAIL  faulty",
            "starter scored 5 / 10, expected 0 (seeds 5, 6)",
            "passed: zero",
            "lucky scored 5 / 10, expected 0",
            "passed: zero",
            "square scored 5 / 10, expected 10; has the recurrence none, expected T(n) = 1;",
            "got no message that says \"absent\"",
            "failed: three",
            "of three",
            "sum scored 10 / 10, but solutions/verdicts.json gives it no verdict",
            "someday",
            "is disabled",
            "FAIL  unsolved",
            "reference does not get full marks (seed 5)",
            "failed: three",
            "3 of 3 exercises failed");
  }

  @Test
  void notesAVerdictThatAnotherSeedCouldBeat() {
    TallyJar tally = TallyJar.in(temp);
    String same = "class Same { static int of(int x) { return %s; } }";
    tally.write("same/exercise.json", "{\"title\": \"Same\"}");
    tally.write(
        "same/checks/SameTest.java",
        """
        import org.junit.jupiter.api.Test;
        import tally.api.*;
        class SameTest {
          static final Call<Integer, Integer> OF = Call.of(Same::of);
          @Test void rare(Inputs in) {
            in.count(40).forAll(Generator.of("random", (r, n) -> n < 3 ? -1 - r.nextInt(99) : n), OF);
          }
          @Test void fixed(Inputs in) { in.forEach(java.util.List.of(0), OF); }
        }
        """);
    tally.write("same/reference/Same.java", same.formatted("x"));
    tally.write("same/solutions/lucky/Same.java", same.formatted("Math.abs(x)"));
    tally.write("same/solutions/exact/Same.java", same.formatted("Math.max(1, x)"));
    tally.write("same/solutions/allowed/Same.java", same.formatted("Math.max(1, x)"));
    tally.write("same/solutions/plain/Same.java", same.formatted("-x"));
    tally.write(
        "same/solutions/verdicts.json",
        """
        {"lucky": {"atLeast": 5}, "exact": {"score": 0}, "allowed": {"atMost": 5}, "plain": {"score": 5}}
        """);

    Run run = tally.run("verify", "--exercises", ".", "--seeds", 1);

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out())
        .contains(
            "note: lucky is caught by only 2 of 40 generated inputs, so at another seed it could score 10.",
            "note: exact is caught by only 2 of 40 generated inputs, so at another seed it could score 5.")
        .doesNotContain("note: allowed", "note: plain");
  }

  @Test
  void oneSolutionGetsItsWholeReport() {
    Run run =
        TallyJar.in(temp).run("verify", "--exercises", SecretCourse.FOLDER, "--solution", "slow");

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).contains("SECRET name", "n^2");
  }
}
