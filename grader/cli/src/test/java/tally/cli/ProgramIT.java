package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;
import tally.cli.TallyJar.Running;

/** Takes a problem package through import, a kit, a bundle and the debugger. */
@Tag("sweep")
class ProgramIT {
  private static final String SECRET = "271828";

  /** Prints its input after that many rounds of a loop, whose round takes 9 steps. */
  private static final String BUSY =
      """
      public class %s {
        public static void main(String[] args) {
          int n = new java.util.Scanner(System.in).nextInt(), x = 0;
          for (int i = 0; i < %s; i++) x += i;
          System.out.println(%s);
        }
      }
      """;

  @TempDir static Path temp;
  private static TallyJar staff;
  private static TallyJar student;

  @BeforeAll
  static void importAndMakeKit() {
    staff = TallyJar.in(temp);
    staff.write("echo/problem.yaml", "name: Echo\ntype: scoring\nlimits: {time_multiplier: 3}");
    staff.write("echo/data/testdata.yaml", "grader_flags: ignore_sample\naccept_score: 50");
    for (String ending : List.of(".in", ".ans")) {
      staff.write("echo/data/sample/1" + ending, "1\n");
      staff.write("echo/data/sample/2" + ending, "2\n");
      staff.write("echo/data/secret/small/1" + ending, "3\n");
      staff.write("echo/data/secret/large/1" + ending, SECRET + "\n");
    }
    staff.write("echo/submissions/accepted/a.java", BUSY.formatted("Quick", "0", "n"));
    staff.write("echo/submissions/accepted/b.java", BUSY.formatted("Steady", "50 * n", "n"));
    staff.write(
        "echo/submissions/time_limit_exceeded/c.java", BUSY.formatted("Slow", "200 * n", "n"));

    Run run = staff.run("import", "echo", "--exercises", "course", "--jobs", 1);
    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out())
        .contains(
            "The reference is submissions/accepted/b.java",
            "3 solutions",
            "3 times the reference's slowest");
    run = staff.run("kit", "--exercises", "course", "--out", "kit");
    assertThat(run.status()).as(run.toString()).isZero();
    student = TallyJar.in(temp.resolve("kit")).using(temp.resolve("kit/tally.jar"));
  }

  @Test
  void aKitHoldsOnlyTheSamplesAndKeepsTheLimitThatAHiddenCaseSet() throws IOException {
    Path work = staff.write("steady/Mine.java", BUSY.formatted("Mine", "30_000_000", "n"));

    assertThat(SecretCourse.contents(temp.resolve("kit")).keySet())
        .contains("kit/echo/data/sample/1.in")
        .noneMatch(name -> name.contains("/secret/"));
    Run run = student.run("check", work);
    assertThat(run.status()).as(run.toString()).isZero();
  }

  @Test
  void groupsKeepTheirPoints() {
    staff.write(
        "class/ada/src/Mine.java", "package mine; " + BUSY.formatted("Mine", "0", "n % 100"));

    JsonNode results = staff.run("grade", "class", "--exercises", "course", "--json").json();

    assertThat(results.at("/submissions/0/score").asDouble()).isEqualTo(50);
  }

  @Test
  void aBundleHoldsTheSecretCases() throws IOException {
    assertThat(
            staff
                .run("bundle", "gradescope", "--exercises", "course", "--out", "bundle.zip")
                .status())
        .isZero();

    assertThat(SecretCourse.contents(temp.resolve("bundle.zip")).keySet())
        .anyMatch(name -> name.endsWith("echo/data/secret/large/1.in"));
  }

  @Test
  void theDebuggerStopsOnTheFailingOneOfManyInputs() throws Exception {
    assertThat(staff.run("new", "runs", "--program", "--exercises", "fresh").status()).isZero();
    Run verify = staff.run("verify", "--exercises", "fresh", "--seeds", 1);
    assertThat(verify.status()).as(verify.toString()).isZero();
    String right = TallyJar.read(temp.resolve("fresh/runs/solutions/every-run/Runs.java"));
    Path work =
        staff.write(
            "slip/Runs.java",
            right.replace("println(best)", "println(values.length == 40 ? -1 : best)"));

    try (Running tally = staff.start("debug", work, "--exercises", "fresh", "--port", 0);
        Jdb jdb = Jdb.attach(staff, Jdb.portOf(tally))) {
      jdb.runTo("Runs:8");
      jdb.type("print values.length", "values.length = ");

      assertThat(jdb.process().out()).contains("values.length = 40");
      jdb.type("cont", "The application exited");
    }
  }
}
