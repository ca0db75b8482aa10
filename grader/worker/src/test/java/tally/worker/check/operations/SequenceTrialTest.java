package tally.worker.check.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.Cause;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

/** What the calls of a sequence are charged. */
class SequenceTrialTest extends InWorkshop {
  private static final String ROW =
      """
      import java.util.*;
      public class Row {
        int[] a = new int[8]; int n; int noise;
        public Row() { /* made */ }
        public void add(int x) {
          /* added */
          if (n == a.length) {
            int[] b = new int[2 * n];
            for (int i = 0; i < n; i++) b[i] = a[i];
            a = b;
          }
          a[n++] = x;
        }
        public Iterator<Integer> iterator() {
          /* begun */
          return new Iterator<>() {
            int at;
            public boolean hasNext() { return at < n; }
            public Integer next() { /* next */ return a[at++]; }
          };
        }
      }
      """;

  private static final String SCAN = "for (int j = 0; j < n; j++) noise += a[j];";

  private void checks(String tests) throws IOException {
    String source =
        """
        class SampleTest {
          static final Operations<Row> ROW = Operations.on(Row::new)
              .addVoid("add", (r, n) -> 1, Row::add).add("iterator", Row::iterator).inserting("add")
              .family("fill", (calls, r, n) -> { for (int i = 0; i < n; i++) calls.call("add", i); })
              .family("read", (calls, r, n) -> { for (int i = 0; i < n; i++) calls.call("add", i); calls.call("iterator"); });
          %s
        }
        """;
    assertThat(workshop.reference(ROW).checks(source.formatted(tests)).referenceOutcomes())
        .extracting(Outcome::message)
        .containsOnlyNulls();
  }

  @Test
  void anIteratorIsChargedByTheItemUnderABoundBelowN() throws IOException {
    checks(
        """
        @Test void lazy(Ladder l) { l.sizes(32, 1024).climb(ROW.only("read")).assertEachCall("iterator", Metric.STEPS, Growth.LOGARITHMIC); }
        @Test void whole(Ladder l) { l.sizes(32, 1024).climb(ROW.only("read")).assertEachCall("iterator", Metric.STEPS, Growth.LINEAR); }
        """);

    Workshop.Graded eager = workshop.grade(ROW.replace("/* begun */", SCAN));
    assertThat(eager.passed()).containsExactly("whole");
    assertThat(eager.message("lazy")).contains("The busiest line is Row.java:15.");
    assertThat(workshop.grade(ROW.replace("/* next */", "if (at == 0) " + SCAN)).passed())
        .containsExactly("whole");
    assertThat(workshop.grade(ROW.replace("/* next */", SCAN)).passed()).isEmpty();
  }

  @Test
  void aSmallQuadraticLineShowsUnderBusyCallsUnlessAToleranceForgivesIt() throws IOException {
    checks(
        """
        static OperationsClimb fill(Ladder l) { return l.sizes(256, 16384).climb(ROW.only("fill")); }
        @Test void exact(Ladder l) { fill(l).assertAmortised(Metric.STEPS, Growth.CONSTANT); }
        @Test void growth(Ladder l) { fill(l).assertAmortised(Metric.STEPS, Growth.CONSTANT.within(1.5)); }
        @Test void climb(Ladder l) { fill(l).within(1.5).assertAmortised(Metric.STEPS, Growth.CONSTANT); }
        """);

    Workshop.Graded busy =
        workshop.grade(
            ROW.replace("2 * n", "n + 256")
                .replace("/* added */", "for (int j = 0; j < 300; j++) noise += j;"));
    assertThat(busy.passed()).containsExactly("growth", "climb");
    assertThat(busy.outcomes().get("exact").cause())
        .isEqualTo(new Cause(Cause.Kind.GROWTH, "fill", "n", null, false));
    assertThat(busy.outcomes().get("exact").location().line()).isIn(8, 9);
  }
}
