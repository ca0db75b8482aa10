package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;
import tally.cli.TallyJar.Running;

/** Kits and courses under real Maven and a real debugger. */
class IdeIT {
  /** Right on small arrays, but quadratic, and wrong on an array of 50,000. */
  private static final String STUDENT =
      """
      public class Peak {
        static int of(int[] a) {
          int best = larger(a[0], a[0]);
          for (int i = 0; i < a.length && i < 3000; i++) {
            for (int j = i; j < a.length && a.length < 3000; j++) {
              best = larger(best, a[j]);
            }
          }
          return best;
        }

        static int larger(int x, int y) {
          return x < y ? y : x;
        }
      }
      """;

  @TempDir static Path temp;
  private static TallyJar staff;
  private static TallyJar student;

  @BeforeAll
  static void makeKit() {
    staff = TallyJar.in(temp);
    staff.write("course/peak/exercise.json", "{\"title\": \"Peak\"}");
    staff.write("course/peak/checks/size.txt", "4321");
    staff.write("course/peak/starter/Peak.java", "public class Peak {}");
    staff.write(
        "course/peak/reference/lab/Peak.java",
        "package lab; class Peak { static int of(int[] a) {"
            + " int best = a[0]; for (int x : a) { best = Math.max(best, x); } return best; } }");
    staff.write(
        "course/lib/shared/Samples.java",
        """
        package shared;

        public class Samples {
          public static final tally.api.Generator<int[]> RANDOM =
              tally.api.Generator.of("random", (random, n) -> random.ints(n).toArray());
        }
        """);
    staff.write(
        "course/peak/checks/lab/PeakChecks.java",
        """
        package lab;

        import org.junit.jupiter.api.*;
        import shared.Samples;
        import tally.api.*;

        class PeakChecks {
          final Call<int[], Integer> peak = Call.of(Peak::of);

          @Test void small(Inputs inputs) { inputs.forAll(Samples.RANDOM, peak); }

          @Test void large(Inputs inputs) {
            inputs.count(5).forAll(Samples.RANDOM, peak);
            inputs.sizes(50_000, 50_000).count(1).forAll(Samples.RANDOM, peak);
          }

          @Test void linear(Ladder ladder) {
            ladder.sizes(64, 512).climb(Samples.RANDOM, peak).assertGrowth(Metric.STEPS, Growth.LINEAR);
          }

          @Test void plain() throws Exception {
            String size = java.nio.file.Files.readString(java.nio.file.Path.of("size.txt"));
            Assertions.assertEquals(0, Peak.of(new int[Integer.parseInt(size)]));
          }

          @Test @Hidden void secret() { Assertions.assertEquals(1, Peak.of(new int[] {1})); }
        }
        """);
    Run run = staff.run("kit", "--exercises", "course", "--out", "my kit");
    assertThat(run.status()).as(run.toString()).isZero();
    student = TallyJar.in(temp.resolve("my kit")).using(Path.of("tally.jar"));
    student.write("peak/Peak.java", STUDENT);
  }

  @Test
  void theFirstBreakpointIsOnTheFailingInputAndSteppingStaysInTheSolution() throws Exception {
    try (Running tally = student.start("debug", "--port", 0);
        Jdb jdb = Jdb.attach(student, Jdb.portOf(tally))) {
      jdb.runTo("Peak:3");
      jdb.type("print a.length", "a.length = ");
      jdb.type("step", "Step completed");
      jdb.process().awaitOutput("Peak.larger()");

      assertThat(jdb.process().out())
          .contains("a.length = 50000")
          .containsOnlyOnce("Step completed");
      jdb.type("cont", "The application exited");
      assertThat(tally.await().status()).isZero();
    }
  }

  @Test
  @Tag("sweep")
  void aCostCheckStopsOnItsCostliestInputAndAPlainTestOnItsOwn() throws Exception {
    assertThat(firstStop("linear")).contains("a.length = 512");
    assertThat(firstStop("plain")).contains("a.length = 4321");
  }

  @Test
  @Tag("sweep")
  void mavenReportsEachCheckOfAKitWithTallysVerdict() {
    Run run = maven(student).await();

    assertThat(run.out())
        .contains(
            "Tests run: 4, Failures: 2, Errors: 0",
            "passed  small",
            "FAILED  linear",
            "at Peak.line(Peak.java:");
    assertThat(temp.resolve("my kit/peak/target/surefire-reports/TEST-TallyTest.xml"))
        .content()
        .contains("small", "large", "linear", "plain")
        .doesNotContain("secret");
    assertThat(student.run("check", "--json").json().at("/submissions/0/notes")).isEmpty();
  }

  @Test
  @Tag("sweep")
  void debuggingTheGeneratedTestStopsOnTheFailingInput() throws Exception {
    try (Jdb jdb = Jdb.listen(student)) {
      String agent =
          "-agentlib:jdwp=transport=dt_socket,suspend=y,address=127.0.0.1:"
              + Jdb.portOf(jdb.process());
      try (Running maven = maven(student, "-Dmaven.surefire.debug=" + agent)) {
        jdb.runTo("Peak:3");
        jdb.type("print a.length", "a.length = ");

        assertThat(jdb.process().out()).contains("a.length = 50000");
        jdb.type("clear Peak:3", "Removed");
        jdb.type("cont", "The application");
        assertThat(maven.await().out()).contains("Tests run: 4, Failures: 2, Errors: 0");
      }
    }
  }

  @Test
  @Tag("sweep")
  void aCourseCompilesItsChecksAndRunsThemOnTheReference() throws IOException {
    assertThat(staff.run("new", "two-sum", "--exercises", "course").out()).contains("pom.xml");

    Run run = maven(TallyJar.in(temp.resolve("course"))).await();

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out()).contains("Tests run: 5, Failures: 0, Errors: 0", "two-sum");
    assertThat(temp.resolve("course/peak/target/test-classes/lab/PeakChecks.class")).exists();
    assertThat(SecretCourse.contents(temp.resolve("course/.tally")))
        .containsKey(".tally/tally.jar!/tally/api/Ladder.java");
  }

  @Test
  @Tag("sweep")
  void aSolutionInTheChecksOwnPackageStopsOnTheFailingInputToo() throws Exception {
    staff.write("packaged/lab/Peak.java", "package lab; " + STUDENT);
    try (Running tally = student.start("debug", temp.resolve("packaged"), "--port", 0);
        Jdb jdb = Jdb.attach(student, Jdb.portOf(tally))) {
      jdb.runTo("lab.Peak:3");
      jdb.type("print a.length", "a.length = ");
      jdb.type("cont", "The application exited");

      assertThat(jdb.process().out())
          .contains("a.length = 50000")
          .containsOnlyOnce("Breakpoint hit");
    }
  }

  @Test
  void aCoursesOwnPomIsKept() {
    Path pom = staff.write("own/pom.xml", "<project/>");

    assertThat(staff.run("new", "sum", "--exercises", "own").out()).contains("is your own");
    assertThat(pom).hasContent("<project/>");
    assertThat(temp.resolve("own/sum/pom.xml")).doesNotExist();
  }

  @Test
  void aKitAsksMavenForTheJUnitThatIsInItsJar() {
    String version =
        TallyJar.read(TallyJar.ROOT.resolve("pom.xml"))
            .replaceFirst("(?s).*junit-bom</artifactId>\\s*(<version>.*?</version>).*", "$1");

    assertThat(temp.resolve("my kit/pom.xml"))
        .content()
        .containsIgnoringWhitespaces("junit-jupiter</artifactId>" + version);
  }

  private static String firstStop(String check) throws Exception {
    try (Running tally = student.start("debug", "--check", check, "--port", 0);
        Jdb jdb = Jdb.attach(student, Jdb.portOf(tally))) {
      jdb.runTo("Peak:3");
      jdb.type("print a.length", "a.length = ");
      jdb.type("cont", "The application exited");
      return jdb.process().out();
    }
  }

  private static Running maven(TallyJar project, String... options) {
    Stream<Object> usual = Stream.of(Tools.program("mvn"), "-B", "-ntp", "test");
    return project
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .startProgram(Stream.concat(usual, Stream.of(options)).toArray());
  }
}
