package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("jdk25")
class MemoryHeldTest extends InWorkshop {
  @Test
  void growthTellsWhatIsHeldFromWhatIsAllocated() throws IOException {
    workshop
        .reference(rows("int[] row = new int[n];"))
        .checks(
            """
            class SampleTest {
              @Test void lean(Ladder ladder) {
                ladder.sizes(16, 256)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Rows.of(n)))
                    .assertGrowth(Metric.STEPS, Growth.power(3))
                    .assertGrowth(Metric.BYTES, Growth.LINEAR);
              }
            }
            """);
    for (String lean :
        List.of(
            "int[] row = null; for (int i = 0; i < n; i++) { int[] next = new int[n]; row = next; }",
            "for (int i = 0; i < n; i++) { try { fail(new int[n]); } catch (Error e) {} }",
            "var a = new ArrayList<>(Collections.nCopies(n, 0)); halve(a);")) {
      assertThat(workshop.grade(rows(lean)).message("lean")).as(lean).isNull();
    }
    assertThat(workshop.grade(rows("kept = new int[n];")).outcomes().get("lean").measurements())
        .filteredOn(count -> count.metric().equals("bytes"))
        .isNotEmpty()
        .allMatch(count -> count.count() == 24 + 4L * count.n());
    for (String table :
        List.of(
            "int[][] t = new int[n][]; for (int i = 0; i < n; i++) { t[i] = new int[n]; } t = null;",
            "use(new int[n][n], String.valueOf(n).length());",
            "kept = new int[n * n]; kept = null;",
            "var m = new HashMap<Integer, Integer>(); for (int i = 0; i < n * n; i++) { m.put(i, i); } m.clear();",
            "var s = new StringBuilder(); for (int i = 0; i < n * n; i++) { s.append('x'); }",
            "deep(n, n);",
            "java.util.stream.IntStream.range(0, n).mapToObj(i -> new int[n]).toList();")) {
      assertThat(workshop.grade(rows(table)).message("lean")).as(table).contains("bytes held");
    }
    assertThat(workshop.grade(rows("int[][] table = new int[n][n];")).message("lean"))
        .contains("are held through table, set at Rows.java:1.");
  }

  @Test
  void aRecursionThatIsTooDeepIsNotToldTheRecurrenceOfItsSteps() throws IOException {
    workshop
        .reference("class Sum { static int of(int n) { return n; } }")
        .checks(
            """
            class SampleTest {
              @Test void flat(Ladder ladder) {
                ladder.sizes(16, 4096)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Sum.of(n)))
                    .assertComplexity(Metric.DEPTH, Growth.CONSTANT);
              }
            }
            """);
    String halves =
        "class Sum { static int of(int n) { return n < 2 ? n : of(n / 2) + of(n - n / 2); } }";

    assertThat(workshop.grade(halves).message("flat"))
        .contains("Yours is log n", "The recursive call is at Sum.java:1.")
        .doesNotContain("T(n)");
  }

  @Test
  void aStatedLimitIsExactAndLeavesOutTheInput() throws IOException {
    String bag =
        """
        class Bag {
          private class Node { Object item; Node next; %s }
          private Node first;
          void add(Object item) { Node node = new Node(); node.item = item; node.next = first; first = node; }
        }
        """;
    workshop
        .reference(bag.formatted(""))
        .checks(
            """
            class SampleTest {
              @Test void small(Inputs inputs) {
                inputs.forEach(List.of(1, 30, 3000), Call.of((Integer n) -> {
                  Bag bag = new Bag();
                  for (int i = 0; i < n; i++) bag.add(new long[50]);
                  return n;
                }).exactly(Metric.BYTES, "bytes", n -> 40L * n + 24, "40n + 24"));
              }
            }
            """);
    assertThat(workshop.grade(bag.formatted("")).message("small")).isNull();
    assertThat(workshop.grade(bag.formatted("Node previous;")).message("small"))
        .contains("held 72 bytes; it should be exactly 64 (40n + 24).");
  }

  @Test
  void aLimitBrokenOnALadderPointsAtTheHolderAndGivesNoRecurrence() throws IOException {
    String halves =
        """
        class Halves {
          static int of(int n) {
            long[] table = new long[%s];
            return count(n, table);
          }
          static int count(int n, long[] table) {
            return n < 2 ? n : count(n / 2, table) + count(n - n / 2, table);
          }
        }
        """;
    workshop
        .reference(halves.formatted("0"))
        .checks(
            """
            class SampleTest {
              @Test void small(Ladder ladder) {
                ladder.sizes(16, 1024)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Halves.of(n))
                        .atMost(Metric.BYTES, "bytes", n -> 3000, ""))
                    .assertBounds();
              }
            }
            """);

    var outcome = workshop.grade(halves.formatted("n")).outcomes().get("small");
    assertThat(outcome.location()).hasToString("Halves.java:3");
    assertThat(outcome.message()).contains("the limit is 3,000").doesNotContain("T(n)");
  }

  @Test
  void whatAnEarlierCallLeftInAStaticFieldIsNotHeldAgainstThisOne() throws IOException {
    workshop
        .reference(rows(""))
        .checks(
            """
            class SampleTest {
              @Test void small(Inputs inputs) {
                inputs.forEach(List.of(1000, 2), Call.of((Integer n) -> Rows.of(n))
                    .atMost(Metric.BYTES, "bytes", n -> 4L * n + 24, ""));
              }
            }
            """);
    assertThat(workshop.grade(rows("kept = new int[n];")).message("small")).isNull();
    String reusing = "if (kept == null || kept.length < n) kept = new int[n];";
    assertThat(workshop.grade(rows(reusing)).message("small")).isNull();
    assertThat(workshop.grade(rows("if (kept == null) kept = new int[1000];")).message("small"))
        .contains("held 4,024 bytes; the limit is 32.")
        .doesNotContain("leaking");
  }

  private static String rows(String work) {
    return "import java.util.*; class Rows { static int[] kept;"
        + " static void use(int[][] table, int n) {}"
        + " static void fail(int[] row) { throw new Error(); }"
        + " static void halve(List<Integer> a) { if (a.size() > 1) halve(a.subList(1, a.size())); }"
        + " static int[] both(int[] a, int[] b) { return a; }"
        + " static int[] deep(int n, int k) { return k == 0 ? null : both(new int[n], deep(n, k - 1)); }"
        + " static int of(int n) { "
        + work
        + " return n; } }";
  }
}
