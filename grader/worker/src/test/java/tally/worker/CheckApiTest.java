package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;

class CheckApiTest extends InWorkshop {
  private static final String LOOP = "long s = 0; for (int x : a) s += x; return s;";

  private static String sum(String body) {
    return "public class Sum {\n static long total;\n public static long of(int[] a) {\n"
        + body
        + "\n} }";
  }

  @org.junit.jupiter.api.BeforeEach
  void prepare() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference(sum(LOOP))
            .checks(
                """
                class SampleTest {
                  static final Generator<int[]> ARRAYS = Generator.of("random", (random, n) -> random.ints(n, 0, 100).toArray()).shrinkingWhere(a -> true);
                  static final Call<int[], Long> SUM = Call.of((int[] a) -> Sum.of(a)).keepingInput()
                      .oracle(a -> IntStream.of(a).asLongStream().sum()).shownAs(a -> Source.call("Sum.of", a));
                  @Test void small(Inputs inputs) { inputs.sizes(20, 40).forAll(ARRAYS, SUM); }
                  @Test void large(Inputs inputs) { inputs.sizes(3000, 3000).count(1).excusedAfter(1_000_000).forAll(ARRAYS, SUM); }
                  @Test void lean(Inputs inputs) { inputs.forAll(ARRAYS, SUM.atMost(Metric.ALLOCATION, "slots", a -> 4, "a constant")); }
                  @Test void grows(Ladder ladder) {
                    Climb climb = ladder.climb(ARRAYS, SUM).assertGrowth(Metric.STEPS, Growth.QUADRATIC);
                    Credit.partial(0.25, () -> climb.assertGrowth(Metric.STEPS, Growth.LINEAR));
                  }
                }
                """);
    assertThat(prepared.referenceOutcomes())
        .allMatch(outcome -> outcome.status() == CheckStatus.PASSED);
  }

  @Test
  void failingInputIsShrunkToAPasteableCall() {
    Workshop.Graded graded =
        workshop.grade(sum("long s = 0; for (int x : a) s += x > 41 ? 0 : x; return s;"));
    assertThat(graded.message("small"))
        .startsWith("Sum.of(new int[] {42})\nreturned 0L; expected 42L.")
        .contains("smallest");
    assertThat(graded.outcomes().get("grows").credit()).isZero();
  }

  @Test
  void slowWorkKeepsCorrectnessAndPartOfTheCost() {
    Workshop.Graded graded =
        workshop.grade(
            sum(
                "long s = 0; for (int i = 0; i < a.length; i++)\n"
                    + " for (int j = 0; j <= i; j++) s += i == j ? a[j] : 0;\n"
                    + " return s;"));
    assertThat(graded.passed()).containsExactly("small", "large", "lean");
    assertThat(graded.outcomes().get("grows").credit()).isEqualTo(0.25);
    assertThat(graded.message("grows")).contains("Yours grow like n^2.00", "Sum.java:5");
    assertThat(graded.outcomes().get("grows").measurements())
        .isNotEmpty()
        .allMatch(rung -> rung.count() > rung.referenceCount());
  }

  @Test
  void wrongAnswerHighOnTheLadderEarnsNoPartialCredit() {
    Workshop.Graded graded = workshop.grade(sum("if (a.length > 2500) return 0; " + LOOP));
    assertThat(graded.passed()).containsExactly("small", "lean");
    assertThat(graded.outcomes().get("grows").credit()).isZero();
  }

  @Test
  void leakingStaticStateIsNamed() {
    assertThat(workshop.grade(sum("for (int x : a) total += x; return total;")).message("small"))
        .contains("static state is leaking");
    assertThat(
            workshop
                .grade(sum("total = 1; for (int x : a) total += x; return total;"))
                .message("small"))
        .doesNotContain("leaking")
        .startsWith("Sum.of(new int[] {})");
  }

  @Test
  void boundsAndChangedInputsFail() {
    assertThat(workshop.grade(sum("a = a.clone(); " + LOOP)).message("lean"))
        .contains("slots; the limit is 4 (a constant)");
    assertThat(workshop.grade(sum("java.util.Arrays.sort(a); " + LOOP)).message("small"))
        .contains("new int[] {1, 0}", "changed its input");
  }

  @Test
  void endlessWorkIsStoppedAndPrintsAreKept() {
    Workshop.Graded looping =
        workshop.grade(sum("System.out.println(\"here\"); while (a != null) {} return 0;"));
    assertThat(looping.message("small"))
        .contains("Stopped after 50 M steps", "Sum.java:4", "The reference takes");
    assertThat(looping.outcomes().get("small").output()).isEqualTo("here\n");
    assertThat(workshop.grade(sum("return of(a);")).message("small"))
        .contains("10,000 calls deep", "Sum.of(new int[] {})");
  }
}
