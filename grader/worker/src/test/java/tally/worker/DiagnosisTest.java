package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;

/** What a student is told about why their work costs too much. */
class DiagnosisTest extends InWorkshop {
  private static final String SUM = "class Sum { static long to(int n) { %s } }";

  @Test
  void aRecursionThatIsMerelyDeepIsNotAskedForItsBaseCase() throws IOException {
    workshop
        .file("exercise.json", "{\"title\": \"Sum\", \"limits\": {\"depth\": 1500}}")
        .reference(SUM.formatted("long sum = 0; while (n > 0) sum += n--; return sum;"))
        .checks(
            """
            class SampleTest {
              @Test void linear(Ladder ladder) {
                ladder.sizes(16, 8192)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Sum.to(n)))
                    .assertComplexity(Metric.STEPS, Growth.LINEAR);
              }
            }
            """);

    assertThat(message("long own = 0; while (own < n) own++; return n == 0 ? 0 : own + to(n - 1);"))
        .startsWith("Yours is n²; this needs n.")
        .contains("nested 1,025 deep at n = 1,024")
        .doesNotContain("Is a base case missing");
    assertThat(message("return n == 0 ? 0 : n + to(n - 1);"))
        .startsWith("Recursion went 1,500 calls deep")
        .doesNotContain("Is a base case missing");
    assertThat(message("return n == 256 ? to(n) : n * (n + 1L) / 2;"))
        .contains("Is a base case missing");
  }

  private String message(String body) {
    return workshop.grade(SUM.formatted(body)).message("linear");
  }

  @Test
  void equalKeysAreBlamedOnlyWhereTheyAreTheCause() throws IOException {
    String sort =
        """
        class Sort {
          static int[] of(int[] a) { split(a, 0, a.length); return a; }
          static void split(int[] a, int from, int to) {
            if (to - from < 2) return;
            swap(a, from, %s);
            int less = from, same = from + 1;
            for (int i = from + 1; i < to; i++) {
              if (a[i] < a[less]) { swap(a, i, same); swap(a, same++, less++); }
              else if (%s && a[i] == a[less]) swap(a, i, same++);
            }
            split(a, from, less);
            split(a, same, to);
          }
          static void swap(int[] a, int i, int j) { int held = a[i]; a[i] = a[j]; a[j] = held; }
        }
        """;
    workshop
        .reference(
            "class Sort { static int[] of(int[] a) { java.util.Arrays.sort(a); return a; } }")
        .checks(
            """
            class SampleTest {
              static final Generator<int[]> ARRAYS =
                  Generator.<int[]>of("rising", (random, n) -> IntStream.range(0, n).toArray())
                      .and("few", (random, n) -> random.ints(n, 0, 3).toArray());
              static void climb(Ladder ladder, Generator<int[]> arrays) {
                ladder.sizes(32, 1024).climb(arrays, Call.of((int[] a) -> Sort.of(a)))
                    .assertGrowth(Metric.STEPS, Growth.N_LOG_N.within(0.4));
              }
              @Test void both(Ladder ladder) { climb(ladder, ARRAYS); }
              @Test void alone(Ladder ladder) { climb(ladder, ARRAYS.only("few")); }
            }
            """);

    Workshop.Graded twoWay = workshop.grade(sort.formatted("(from + to) / 2", "false"));
    assertThat(twoWay.message("both"))
        .contains(
            "Equal keys are the likely cause: this input has 3 different values", "\"rising\"");
    assertThat(twoWay.message("alone")).contains("Equal keys");
    assertThat(workshop.grade(sort.formatted("from", "true")).message("both"))
        .contains("on \"rising\" inputs")
        .doesNotContain("Equal keys");
  }

  @Test
  void aMemoGetsNoRecurrenceFromAnEasyFamilyAndItsAbsenceIsCalledExponential() throws IOException {
    String edits =
        """
        class Edits {
          static int of(String s, String t) { return of(s, t, s.length(), t.length(), new int[s.length() + 1][]); }
          static int of(String s, String t, int i, int j, int[][] known) {
            if (i == 0 || j == 0) return i + j;
            if (s.charAt(i - 1) == t.charAt(j - 1)) return of(s, t, i - 1, j - 1, known);
            if (known[i] == null) known[i] = new int[t.length() + 1];
            if (%s && known[i][j] > 0) return known[i][j];
            int either = Math.min(of(s, t, i - 1, j, known), of(s, t, i, j - 1, known));
            return known[i][j] = 1 + Math.min(either, of(s, t, i - 1, j - 1, known));
          }
        }
        """;
    workshop
        .reference(edits.formatted("true"))
        .checks(
            """
            class SampleTest {
              static String word(Random random, int n) {
                return random.ints(n, 0, 6).mapToObj(String::valueOf).collect(Collectors.joining());
              }
              @Test void cost(Ladder ladder) {
                ladder.sizes(16, 256)
                    .climb(
                        Generator.<List<String>>of("equal", (random, n) -> Collections.nCopies(2, word(random, n)))
                            .and("random", (random, n) -> List.of(word(random, n), word(random, n))),
                        Call.of((List<String> pair) -> Edits.of(pair.get(0), pair.get(1))))
                    .assertGrowth(Metric.STEPS, Growth.QUADRATIC.within(0.4));
              }
            }
            """);

    Outcome stored = workshop.grade(edits.formatted("true")).outcomes().get("cost");
    assertThat(stored.status()).isEqualTo(CheckStatus.PASSED);
    assertThat(stored.profile().recursion().recurrence()).isNull();
    assertThat(workshop.grade(edits.formatted("false")).message("cost"))
        .startsWith("Yours is exponential")
        .contains("store its answer");
  }
}
