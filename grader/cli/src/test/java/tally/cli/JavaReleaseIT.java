package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.cli.TallyJar.Run;

/** Work, kits and graders on different releases of Java. */
class JavaReleaseIT {
  private static final String FOR_21 =
      TinyCourse.solution("return java.util.List.of(2 * x).getFirst();");

  @TempDir Path temp;
  private TallyJar tally;

  @BeforeEach
  void writeCourse() {
    tally = TallyJar.in(temp);
    TinyCourse.writeTo(tally);
    tally.write("class/ada/Twice.java", FOR_21);
  }

  @Test
  void aZeroForNewerJavaNeedsAPerson() {
    assertThat(grade(17).json().at("/submissions/0/attention/0").asText()).contains("newer Java");
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  @Tag("sweep")
  void aCompilerOutOfMemoryIsNoCompileError(int release) {
    String doubling =
        IntStream.range(1, 30)
            .mapToObj(i -> "final String s%d = s%d + s%<d;".formatted(i, i - 1))
            .collect(Collectors.joining());
    tally.write(
        "class/ada/Twice.java",
        TinyCourse.solution("final String s0 = \"ab\";" + doubling + " return 2 * x;"));

    Run run = grade(release);

    JsonNode result = run.json().at("/submissions/0/exercises/0");
    assertThat(result.get("status").asText()).isEqualTo("grader-error");
    assertThat(result.get("message").asText()).contains("--worker-memory");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  @Tag("sweep")
  void aKitOnANewerJdkRefusesWhatItsGraderWould() {
    tally.on(Tools.jdk(17)).run("kit", "--exercises", "course", "--out", "kit");

    Run run = inKit(25);

    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("needs a newer Java than the grader's, which is Java 17");
    assertThat(run.err()).contains("this is Java 25, and work is graded with Java 17");
  }

  @Test
  @Tag("sweep")
  void aKitFromANewerJdkRunsOnAnOlderOne() {
    tally.on(Tools.jdk(25)).run("kit", "--exercises", "course", "--out", "kit");
    tally.write("class/ada/Twice.java", TinyCourse.RIGHT);

    Run run = inKit(17);

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.err()).contains("this is Java 17, and work is graded with Java 25");
  }

  @Test
  @Tag("sweep")
  void checksForANewerJavaStateAndEnforceIt() {
    tally.write(
        "course/twice/checks/ListTest.java",
        "class ListTest { @org.junit.jupiter.api.Test void first() {"
            + " Twice.of(java.util.List.of(1).getFirst()); } }");
    TallyJar staff = tally.on(Tools.jdk(25));

    Run refused = staff.run("kit", "--exercises", "course", "--out", "kit", "--release", 17);
    Run made = staff.run("kit", "--exercises", "course", "--out", "kit");
    Run tooOld = inKit(17);

    assertThat(refused.err()).contains("need Java 21, so Java 17 could not grade it");
    assertThat(made.out()).contains("runs on JDK 21 or later");
    assertThat(temp.resolve("kit/README.md")).content().contains("version 21 or later");
    assertThat(tooOld.status()).isEqualTo(2);
    assertThat(tooOld.err()).contains("need Java 21 or later, and this is Java 17");
  }

  private Run grade(int release) {
    return tally
        .on(Tools.jdk(release))
        .run("grade", "class", "--exercises", "course", "--json", "--jobs", 1);
  }

  private Run inKit(int release) {
    return tally
        .on(Tools.jdk(release))
        .using(temp.resolve("kit/tally.jar"))
        .run("check", "class/ada");
  }
}
