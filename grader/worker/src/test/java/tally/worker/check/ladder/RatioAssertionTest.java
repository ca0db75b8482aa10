package tally.worker.check.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.Measurement;
import tally.worker.InWorkshop;
import tally.worker.Workshop;
import tally.worker.runtime.pins.PinnedRandom;

/** Cost beside the reference's, for calls and for a structure that is built and then queried. */
class RatioAssertionTest extends InWorkshop {
  private static final String INDEX =
      """
      import java.util.*;
      public class Index {
        final int[] keys; int noise;
        public Index(int[] a) { keys = a; Arrays.sort(keys); /* built */ }
        public boolean has(int key) { /* asked */
          return Arrays.binarySearch(keys, key) >= 0; }
      }
      """;

  private static String sum(String rounds) {
    return "public class Sum { public static int of(int n) { int sum = 0, rounds = %s;\n"
            .formatted(rounds)
        + "for (int i = 0; i < rounds * n; i++) sum = i; return n; } }";
  }

  private void checks(String tests) throws IOException {
    assertThat(workshop.checks("class SampleTest {" + tests + "}").referenceOutcomes())
        .allSatisfy(outcome -> assertThat(outcome.message()).isNull())
        .allSatisfy(outcome -> assertThat(outcome.doubts()).isEmpty());
  }

  @Test
  void tiersOfCreditFollowTheRatioAndNotLuck() throws IOException {
    workshop.reference(sum("2"));
    checks(
        """
                    @Test void tiers(Ladder l) {
                      Climb<Integer> climb = l.sizes(64, 1024).climb(Generator.of("n", (r, n) -> n), Call.of(Sum::of));
                      climb.assertTimesReference(Metric.STEPS, 20);
                      Credit.partial(0.5, () -> climb.assertTimesReference(Metric.STEPS, 5));
                    }""");

    assertThat(workshop.grade(sum("9")).passed()).hasSize(1);
    Outcome middling = workshop.grade(sum("12")).outcomes().get("tiers");
    assertThat(middling.credit()).isEqualTo(0.5);
    assertThat(middling.message())
        .startsWith("Yours takes more than 5 times the reference's steps.")
        .contains("at n = 1,024", "Sum.java:2");
    assertThat(middling.profile().overBound().isLimit()).isTrue();
    Outcome hopeless = workshop.grade(sum("2000")).outcomes().get("tiers");
    assertThat(hopeless.credit()).isZero();
    assertThat(hopeless.measurements()).extracting(Measurement::n).doesNotContain(1024);
    // Its first run, which is the same for every check, is far dearer than its average.
    assertThat(workshop.grade(sum("Math.random() == " + firstFraction() + " ? 30 : 2")).passed())
        .hasSize(1);
  }

  private static String firstFraction() {
    PinnedRandom.rewindSeeds(0);
    return String.valueOf(PinnedRandom.randomFraction());
  }

  @Test
  void constructionAndQueriesAreJudgedApart() throws IOException {
    workshop.reference(INDEX);
    checks(
        """
        static final Generator<int[]> KEYS = Generator.<int[]>of("random", (r, n) -> r.ints(n, 0, 9 * n).toArray())
            .and("falling", (r, n) -> IntStream.range(0, n).map(i -> -i).toArray());
        static final Operations<Index> INDEX = Operations.builtFrom(KEYS, Index::new)
            .add("has", (r, n) -> Operations.inputOf(KEYS)[r.nextInt(n)] + r.nextInt(2), Index::has);
        static OperationsClimb climb(Ladder l) { return l.sizes(16, 512).climb(INDEX); }
        @Test void answers(Inputs in) { in.count(20).forAll(Operations.builtFrom(KEYS.shaped(), Index::new).add("has", (r, n) -> -r.nextInt(n), Index::has)); }
        @Test void build(Ladder l) { climb(l).assertEachCall("new", Metric.STEPS, Growth.N_LOG_N); }
        @Test void query(Ladder l) { climb(l).assertEachCall("has", Metric.STEPS, Growth.LOGARITHMIC); }
        @Test void buildRatio(Ladder l) { climb(l).assertTimesReference("new", Metric.STEPS, 3); }
        @Test void queryRatio(Ladder l) { climb(l).assertTimesReference("has", Metric.STEPS, 3); }
        @Test void whole(Ladder l) { climb(l).assertTimesReference(Metric.STEPS, 3); }
        """);
    String scan = "for (int x : keys) noise += x;";

    assertThat(workshop.grade(INDEX.replace("/* asked */", scan)).passed())
        .containsExactly("answers", "build", "build ratio");
    Workshop.Graded slowBuild =
        workshop.grade(INDEX.replace("/* built */", "for (int y : a) " + scan));
    assertThat(slowBuild.passed()).containsExactly("answers", "query", "query ratio");
    assertThat(slowBuild.message("whole")).contains("The busiest line is Index.java:4.");
    assertThat(workshop.grade(INDEX.replace(">= 0", "> 0")).message("answers"))
        .startsWith("var myIndex = new Index(new int[] {");
  }
}
