package tally.worker.check.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CountsOverBound;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

/** A failure of cost names the input, the count and the line, and advises only what would help. */
class CostMessagesTest extends InWorkshop {
  private static String work(String body) {
    return "public class Work {\n public static int run(int n) {\n"
        + body
        + "\n return n; }\n"
        + " static int down(int n) {\n return n == 0 ? 0 : down(n - 1); } }";
  }

  private void checks(String reference, String tests) throws IOException {
    String source =
        """
        class SampleTest {
          static final Generator<Integer> N = Generator.of("plain", (r, n) -> n);
          static final Call<Integer, Integer> RUN = Call.of(Work::run);
          %s
        }
        """;
    assertThat(
            workshop.reference(work(reference)).checks(source.formatted(tests)).referenceOutcomes())
        .extracting(Outcome::message)
        .containsOnlyNulls();
  }

  @Test
  void adviceIsGivenOnlyWhereItWouldHelp() throws IOException {
    checks(
        "",
        """
        @Test void quiet(Ladder l) { l.sizes(16, 1024).climb(N, RUN).assertComplexity(Metric.STEPS, Growth.LINEAR); }
        @Test void read(Ladder l) {
          System.setOut(new java.io.PrintStream(java.io.OutputStream.nullOutputStream()));
          quiet(l);
        }
        """);
    String joins = "String s = \"\";\n for (int i = 0; i < n; i++) s += \"0123456789\";\n";

    Workshop.Graded prints = workshop.grade(work(joins + "System.out.print(s);"));
    assertThat(prints.message("quiet")).contains("debugging print");
    assertThat(prints.message("read"))
        .contains("Work.java:4", "StringBuilder")
        .doesNotContain("debug");

    Workshop.Graded slowAnyway =
        workshop.grade(work(joins + "for (int i = 0; i < n * n / 4; i++) n += 0;"));
    assertThat(slowAnyway.message("quiet")).contains("Work.java:5").doesNotContain("StringBuilder");
  }

  @Test
  void sizesAreTheStatementsOwn() throws IOException {
    checks(
        "",
        """
        @Test void own(Ladder l) {
          l.sizes(16, 512).climb(N, RUN).assertComplexity(Metric.STEPS,
              Growth.Order.of("V", (Integer n) -> 3.0 * n).withSize("V", n -> 3.0 * n));
        }
        """);

    Outcome slow =
        workshop.grade(work("for (int i = 0; i < n * n; i++) n += 0;")).outcomes().get("own");
    assertThat(slow.message()).contains("of the steps at V = 1,536").doesNotContain("n = ");
    assertThat(slow.profile().overBound().sizeNames()).containsExactly("V");
  }

  @Test
  void aBrokenLimitHasItsLineAndItsPlot() throws IOException {
    checks(
        "",
        """
        static final Call<Integer, Integer> SHALLOW = RUN.atMost(Metric.DEPTH, "nested calls", n -> 40, "forty");
        @Test void ladder(Ladder l) { l.sizes(16, 512).climb(Generator.of("tiny", (r, n) -> 1).and("plain", (r, n) -> n), SHALLOW).assertBounds(); }
        @Test void small(Inputs in) { in.forAll(N, SHALLOW); }
        @Test void steps(Inputs in) { in.forAll(N, RUN.atMost(Metric.STEPS, "steps", n -> 50, "")); }
        """);

    Workshop.Graded deep = workshop.grade(work("down(n);"));
    assertThat(deep.message("ladder")).contains("The recursive call is at Work.java:6.");
    assertThat(deep.message("small")).contains("The recursive call is at Work.java:6.");
    CountsOverBound plotted = deep.outcomes().get("ladder").profile().overBound();
    assertThat(plotted.family()).isEqualTo("plain");
    assertThat(plotted.isLimit()).isTrue();
    assertThat(plotted.points())
        .last()
        .satisfies(
            top -> assertThat(List.of(top.count(), top.bound())).containsExactly(66.0, 40.0));
    assertThat(workshop.grade(work("for (int i = 0; i < n; i++) n += 0;")).message("steps"))
        .contains("The busiest line is Work.java:3.");
  }

  @Test
  void onlyALoopThatNeverEndedIsCalledEndless() throws IOException {
    checks(
        "",
        """
        @Test void small(Inputs in) { in.forEach(List.of(30_000), RUN); }
        @Test void many(Inputs in) { in.count(60).forAll(N, RUN); }
        """);

    assertThat(workshop.grade(work("for (int i = 0; i != -1; i += 2) {}")).message("small"))
        .contains("the loop at Work.java:3", "endless loop");
    assertThat(
            workshop
                .grade(work("for (int i = 0; i < n; i++)\n for (int j = 0; j < n; j++) {}"))
                .message("small"))
        .contains("Stopped after")
        .doesNotContain("endless");
    assertThat(workshop.grade(work("byte[] table = new byte[20_000_000];")).passed())
        .contains("many");
    assertThat(workshop.grade(work("for (int i = 0; i < 4_000_000; i++) {}")).message("many"))
        .contains("on this check's small inputs", "Look at Work.java:3.");
  }
}
