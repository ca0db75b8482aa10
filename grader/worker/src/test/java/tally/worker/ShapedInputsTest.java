package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.outcome.Measurement;

/** Shapes and hard cases, as a student and an instructor meet them. */
class ShapedInputsTest {
  private static final String WAITS =
      """
      import java.util.*;
      public class Waits {
        public static long total(int[] a) {
          long sum = 0;
          %s
          return sum;
        }
      }
      """;
  private static final String BY_STACK =
      "Deque<Integer> s = new ArrayDeque<>(); for (int i = 0; i < a.length; i++) {"
          + " while (!s.isEmpty() && a[s.peek()] < a[i]) sum += i - s.pop(); s.push(i); }";
  private static final String BY_LOOKING_AHEAD =
      "for (int i = 0; i < a.length; i++) for (int j = i + 1; j < a.length; j++)"
          + " if (a[j] > a[i]) { sum += j - i; break; }";
  private static final String WAITS_CHECKS =
      """
      class SampleTest {
        static final Generator<int[]> PLAIN =
            Generator.of("random", (random, n) -> random.ints(n, 0, 1_000_000_000).toArray());
        static final Generator<int[]> DAYS = PLAIN.shaped()%s;
        static final Call<int[], Long> TOTAL =
            Call.<int[], Long>of(Waits::total).shownAs(a -> Source.call("Waits.total", a));
        @Test void answers(Inputs inputs) { inputs.forAll(DAYS, TOTAL); }
        @Test void plainanswers(Inputs inputs) { inputs.forAll(PLAIN, TOTAL); }
        @Test void cost(Ladder ladder) {
          ladder.sizes(16, 1024).climb(DAYS, TOTAL).assertComplexity(Metric.STEPS, Growth.N_LOG_N);
        }
      }
      """;
  private static final String SORTER =
      """
      import java.util.*;
      public class Sorter {
        public static <T> T[] sort(T[] a, Comparator<T> order) { %s return a; }
        static <T> void quick(T[] a, int lo, int hi, Comparator<T> order, Random r) {
          if (lo >= hi) return;
          List<T> three = new ArrayList<>(List.of(a[lo + (hi - lo) / 3], a[(lo + hi) / 2], a[hi - (hi - lo) / 5]));
          three.sort(order);
          T p = r == null ? three.get(1) : a[lo + r.nextInt(hi - lo + 1)];
          int i = lo, j = hi;
          while (i <= j) {
            while (order.compare(a[i], p) < 0) i++;
            while (order.compare(a[j], p) > 0) j--;
            if (i <= j) { T t = a[i]; a[i++] = a[j]; a[j--] = t; }
          }
          quick(a, lo, j, order, r); quick(a, i, hi, order, r);
        }
      }
      """;

  @TempDir private Path folder;
  private Workshop workshop;

  @BeforeEach
  void open() {
    workshop = new Workshop(folder);
  }

  @AfterEach
  void close() {
    workshop.close();
  }

  @Test
  void shapesFindWrongAnswersAndSlowInputs() throws IOException {
    workshop.reference(WAITS.formatted(BY_STACK)).checks(WAITS_CHECKS.formatted(""));

    Workshop.Graded right = workshop.grade(WAITS.formatted(BY_STACK));
    Workshop.Graded slow = workshop.grade(WAITS.formatted(BY_LOOKING_AHEAD));
    Workshop.Graded wrong = workshop.grade(WAITS.formatted(BY_STACK.replace("] < a", "] <= a")));

    assertThat(right.passed()).hasSize(3);
    assertThat(right.outcomes().get("cost").measurements())
        .extracting(Measurement::family)
        .containsOnly("random");
    assertThat(slow.passed()).containsExactlyInAnyOrder("answers", "plainanswers");
    assertThat(slow.message("cost"))
        .startsWith("Yours is n²; this needs n log n, on \"random, ")
        .contains("\nA small input of this kind: Waits.total(new int")
        .doesNotContain("without");
    assertThat(slow.outcomes().get("cost").measurements()).allMatch(it -> it.referenceCount() > 0);
    assertThat(wrong.passed()).containsExactly("plainanswers");
    assertThat(wrong.message("answers")).contains("It was found among the \"random, ");
  }

  @Test
  @Tag("sweep")
  void theAdviceOnAFailingReferenceMendsTheCheck() throws IOException {
    String picky = "if (a.length > 1 && a[0] == a[1]) throw new IllegalArgumentException();";
    for (String body : new String[] {picky + BY_STACK, BY_LOOKING_AHEAD}) {
      String failures = failuresOfReference(body, "");
      StringBuilder without = new StringBuilder();
      for (int round = 0; round < 2 && !failures.isEmpty(); round++) {
        Matcher advice =
            Pattern.compile("leave them out with (\\.without\\(.*\\))").matcher(failures);
        assertThat(advice.find()).as(failures).isTrue();
        failures = failuresOfReference(body, without.append(advice.group(1)).toString());
      }
      assertThat(without).isNotEmpty();
      assertThat(failures).isEmpty();
    }
  }

  private String failuresOfReference(String body, String without) throws IOException {
    StringBuilder failures = new StringBuilder();
    workshop
        .reference(WAITS.formatted(body))
        .checks(WAITS_CHECKS.formatted(without))
        .referenceOutcomes()
        .stream()
        .filter(outcome -> outcome.message() != null)
        .forEach(outcome -> failures.append(outcome.message()).append('\n'));
    return failures.toString();
  }

  @Test
  void theAdversaryBeatsOnlyASolutionThatTakesNoChances() throws IOException {
    workshop
        .reference(SORTER.formatted("Arrays.sort(a, order);"))
        .checks(
            """
            class SampleTest {
              static final Generator<Integer[]> ITEMS = Generators.comparedIntegers().only("random", "adversary");
              static final Call<Integer[], Integer[]> SORT =
                  Call.of(a -> Sorter.sort(a, Probe.<Integer>comparator(Comparator.reverseOrder())));
              @Test void cost(Ladder ladder) {
                ladder.sizes(16, 1024).climb(ITEMS, SORT).assertComplexity(Metric.STEPS, Growth.N_LOG_N);
              }
              @Test void limit(Ladder ladder) {
                ladder.sizes(256, 1024).climb(ITEMS, SORT.atMost(Metric.PROBES, "comparisons", a -> 50L * a.length, "50n"));
              }
            }
            """);
    String quick = "quick(a, 0, a.length - 1, order, %s);";

    Workshop.Graded fixed = workshop.grade(SORTER.formatted(quick.formatted("null")));

    assertThat(fixed.message("cost"))
        .contains("n²", "on \"adversary\" inputs", "by watching what it compares");
    assertThat(fixed.message("limit")).contains("comparisons", "50n");
    for (String chance : new String[] {"new Random()", "new Random(42)"}) {
      assertThat(workshop.grade(SORTER.formatted(quick.formatted(chance))).passed()).hasSize(2);
    }
  }

  @Test
  void operationsTakeShapesToo() throws IOException {
    String keys = "import java.util.*; public class Keys { %s }";
    workshop
        .reference(
            keys.formatted(
                "Set<Integer> all = new TreeSet<>(); public boolean add(int x) { return all.add(x); }"))
        .checks(
            """
            class SampleTest {
              static final Operations<Keys> KEYS = Operations.on(Keys::new)
                  .add("add", (random, n) -> random.nextInt(1_000_000_000), Keys::add).shaped();
              @Test void answers(Inputs inputs) { inputs.forAll(KEYS); }
              @Test void narrowed(Inputs inputs) { inputs.forAll(KEYS.only("random", "in phases, rising")); }
              @Test void cost(Ladder ladder) {
                ladder.sizes(32, 1024).climb(KEYS.without("falling")).assertAmortised(Metric.STEPS, Growth.LOGARITHMIC);
              }
            }
            """);

    Workshop.Graded tree =
        workshop.grade(
            keys.formatted(
                """
                int key = -1; Keys low, high;
                public boolean add(int x) {
                  Keys t = this;
                  for (; t.key >= 0; t = x < t.key ? t.low : t.high) if (t.key == x) return false;
                  t.key = x; t.low = new Keys(); t.high = new Keys();
                  return true;
                }
                """));
    Workshop.Graded careless =
        workshop.grade(keys.formatted("public boolean add(int x) { return true; }"));

    assertThat(tree.passed()).containsExactlyInAnyOrder("answers", "narrowed");
    assertThat(tree.message("cost")).contains("grow like n;", "sequence of this kind: add(");
    assertThat(careless.passed()).containsExactly("narrowed");
  }
}
