package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;

/** What {@code assertComplexity} tells a student, a TA and a program. */
class ComplexityTest extends InWorkshop {
  private static final String LINEAR = "int m = 0; for (int x : a) m = Math.max(m, x); return m;";
  private static final String SORTS = "\njava.util.Arrays.sort(a);\nreturn a[a.length - 1];";

  private static String max(String body) {
    return "public class Max { public static int of(int[] a) { " + body + " } }";
  }

  private void checks(String methods) throws IOException {
    workshop
        .reference(max(LINEAR))
        .checks(
            """
            class SampleTest {
              static final Generator<int[]> RANDOM =
                  Generator.of("random", (random, n) -> random.ints(n, 0, 1 << 30).toArray());
              static final Call<int[], Integer> MAX = Call.of((int[] a) -> Max.of(a));
            """
                + methods
                + "}");
  }

  private static Complexity complexity(Outcome outcome) {
    return outcome.profile().complexity();
  }

  @Test
  void namesTheOrderAndTheLine() throws IOException {
    checks(
        """
        @Test void exact(Ladder ladder) {
          ladder.climb(RANDOM, MAX).assertComplexity(Metric.STEPS, Growth.LINEAR);
        }
        @Test void tolerant(Ladder ladder) {
          ladder.climb(RANDOM, MAX).assertGrowth(Metric.STEPS, Growth.LINEAR);
        }
        @Test void brief(Ladder ladder) {
          ladder.sizes(64, 256).climb(RANDOM, MAX).assertComplexity(Metric.STEPS, Growth.LINEAR);
        }
        """);

    Workshop.Graded sorts = workshop.grade(max(SORTS));
    assertThat(sorts.passed()).containsExactly("tolerant", "brief");
    assertThat(sorts.message("exact"))
        .startsWith("Yours is n log n; this needs n.\n")
        .contains("Divided by n, that should level off, but it rises from 4")
        .contains("Max.java:2");
    assertThat(complexity(sorts.outcomes().get("exact")))
        .isEqualTo(complexity(sorts.outcomes().get("tolerant")))
        .isEqualTo(new Complexity(1.0, 1, "n log n"));
    assertThat(complexity(sorts.outcomes().get("brief"))).isNull();
    assertThat(sorts.outcomes().get("brief").doubts())
        .singleElement()
        .asString()
        .contains("could not decide whether the steps grow faster than n")
        .doesNotContain("ladder");
    assertThat(sorts.outcomes().get("exact").doubts()).isEmpty();

    Workshop.Graded hidden =
        workshop.grade(
            max(
                "for (int i = 0; i < 150 * a.length; i++) {}\n"
                    + "for (int i = 0; i < a.length; i += 64) a = a.clone();\n"
                    + LINEAR));
    assertThat(hidden.message("exact"))
        .startsWith("Yours is n²; this needs n.")
        .contains("Max.java:2, in array clone");
  }

  @Test
  void reportsTheWorstFamilyAndExponentialGrowth() throws IOException {
    checks(
        """
        @Test void linear(Ladder ladder) {
          ladder.sizes(4, 4096)
              .climb(RANDOM.and("zeroes", (random, n) -> new int[n]), MAX)
              .assertComplexity(Metric.STEPS, Growth.LINEAR);
        }
        """);

    String slowOnZeroes = "for (int x : a) if (x == 0) a = a.clone();" + SORTS;
    assertThat(workshop.grade(max(slowOnZeroes)).message("linear"))
        .startsWith("Yours is n²; this needs n, on \"zeroes\" inputs.");

    String twice =
        "return from(a, 0); } static int from(int[] a, int i) { return i == a.length ? 0"
            + " : from(a, i + 1) < a[i] ? a[i] : from(a, i + 1);";
    Outcome exponential = workshop.grade(max(twice)).outcomes().get("linear");
    assertThat(exponential.message()).startsWith("Yours is exponential; this needs n");
    assertThat(complexity(exponential)).isEqualTo(new Complexity(null, null, "exponential"));
  }

  @Test
  void eachRepeatHasItsOwnRandomNumbersAndACacheIsNoLuck() throws IOException {
    checks(
        """
        @Test void linear(Ladder ladder) {
          ladder.climb(Generator.of("zeroes", (random, n) -> new int[n]), MAX)
              .assertComplexity(Metric.STEPS, Growth.LINEAR);
        }
        """);

    // With one sequence for all runs, the wasted passes would be the same on every rung.
    Outcome random =
        workshop
            .grade(max("while (Math.random() < 0.5) a = a.clone();" + LINEAR))
            .outcomes()
            .get("linear");
    assertThat(random.status()).isEqualTo(CheckStatus.PASSED);
    assertThat(random.profile().overBound().points().get(0).runs()).isGreaterThan(4);

    String cached =
        "if (!SEEN.add(a.length)) return 0; java.util.Arrays.sort(a); return 0; }"
            + " static final java.util.Set<Integer> SEEN = new java.util.HashSet<>(); {";
    assertThat(workshop.grade(max(cached)).message("linear")).startsWith("Yours is n log n");
  }

  @Test
  void speaksOfTheInputsOwnSizes() throws IOException {
    String source =
        "public class Rows { public static int of(int[][] t) { int s = 0; %s return s; } }";
    workshop
        .reference(
            source.formatted("for (int[] r : t) for (int i = r.length; i > 0; i /= 2) s += r[0];"))
        .checks(
            """
            import tally.api.Growth.Order;
            class SampleTest {
              static final Call<int[][], Integer> ROWS = Call.of((int[][] t) -> Rows.of(t));
              @Test void table(Ladder ladder) {
                ladder.sizes(8, 1024)
                    .climb(Generator.of("square", (random, n) -> new int[n][n / 2]), ROWS)
                    .assertComplexity(Metric.STEPS,
                        Order.of("R log C", (int[][] t) -> t.length * Order.lg(t[0].length))
                            .withSize("R", t -> t.length).withSize("C", t -> t[0].length)
                            .versus("R C", t -> t.length * t[0].length));
              }
              @Test void irregular(Ladder ladder) {
                ladder.sizes(8, 1024)
                    .climb(Generator.of("wide", (random, n) -> new int[(int) Math.pow(n, 1.3)][2]), ROWS)
                    .assertComplexity(Metric.STEPS, Order.of("R", t -> t.length));
              }
            }
            """);

    Workshop.Graded right =
        workshop.grade(
            source.formatted("for (int[] r : t) s += java.util.Arrays.binarySearch(r, 0) * 0;"));
    assertThat(right.passed()).containsExactly("table", "irregular");
    assertThat(complexity(right.outcomes().get("table")))
        .isEqualTo(new Complexity(null, null, "R log C"));

    Workshop.Graded scans =
        workshop.grade(source.formatted("for (int[] r : t) for (int x : r) s += x;"));
    assertThat(scans.passed()).containsExactly("irregular");
    assertThat(scans.message("table"))
        .startsWith("Yours is R C; this needs R log C.")
        .contains("at R = 1,024, C = 512")
        .doesNotContain("Divided by n");

    Workshop.Graded sorts =
        workshop.grade(source.formatted("java.util.Arrays.sort(new int[t.length]);"));
    assertThat(sorts.passed()).containsExactly("table");
    assertThat(sorts.message("irregular")).startsWith("Yours is more than R; this needs R.");
  }
}
