package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;

/** Memory and depth get their own order, and a huge structure gets a verdict that names it. */
class PeaksTest extends InWorkshop {
  private static String counter(String body) {
    return "import java.util.*; class Count { static int of(int n) { %s } }".formatted(body);
  }

  @Test
  void aPeakIsNamedByItsOwnOrder() throws IOException {
    workshop
        .reference(counter("return 0;"))
        .checks(
            """
            class SampleTest {
              static Climb<Integer> climb(Ladder ladder) {
                return ladder.climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Count.of(n)));
              }
              @Test void lean(Ladder ladder) {
                climb(ladder.sizes(32, 1024)).assertComplexity(Metric.BYTES, Growth.CONSTANT);
              }
              @Test void flat(Ladder ladder) {
                climb(ladder.sizes(1, 32)).assertComplexity(Metric.DEPTH, Growth.CONSTANT);
              }
            }
            """);
    for (String container : new String[] {"Stack", "ArrayList", "ArrayDeque", "LinkedList"}) {
      for (String item : new String[] {"(char) ('a' + i % 26)", "i"}) {
        String fillsAndEmpties =
            """
            var all = new %s<Object>();
            for (int i = 0; i < n / 2; i++) all.add(%s);
            while (!all.isEmpty()) all.%s;
            return 0;
            """
                .formatted(
                    container,
                    item,
                    container.equals("ArrayDeque") ? "pop()" : "remove(all.size() - 1)");
        assertThat(workshop.grade(counter(fillsAndEmpties)).message("lean"))
            .as(fillsAndEmpties)
            .startsWith("Yours is n; this needs 1");
      }
    }
    assertThat(
            workshop
                .grade(counter("return n < 2 || n > 32 ? 0 : of(n - 1) + of(n - 2) + of(n - 2);"))
                .message("flat"))
        .startsWith("Yours is n; this needs 1, in nested calls");
  }

  private static String pile(String members, String clearing) {
    return """
        class Pile {
          %s
          int size;
          void push(Integer x) {
            if (size == items.length) items = java.util.Arrays.copyOf(items, 2 * size);
            items[size++] = x;
          }
          Object pop() { Object x = items[--size]; %s return x; }
        }
        """
        .formatted(members, clearing);
  }

  @Test
  void aHugeStructureIsNamedAndIsStillSearchedForRemovedItems() throws IOException {
    String small = "Object[] items = new Object[4];";
    String huge = "Object[] items = new Object[5_000_000];";
    String clears = "items[size] = null;";
    workshop
        .reference(pile(small, clears))
        .checks(
            """
            class SampleTest {
              static final Operations<Pile> PILE = Operations.on(() -> new Pile())
                  .addVoid("push", (random, n) -> 200 + random.nextInt(99), (pile, x) -> pile.push(x))
                  .add("pop", pile -> pile.pop()).inserting("push").removing("pop");
              @Test void lean(Inputs inputs) {
                inputs.count(4).forAll(PILE.atMost(Metric.BYTES, "bytes", h -> 1L << 30, "1 GB"));
              }
              @Test void tidy(Inputs inputs) { inputs.sizes(30, 40).count(4).forAll(PILE.withoutLoitering()); }
            }
            """);
    Workshop.Graded array = workshop.grade(pile(huge, clears));
    assertThat(array.passed()).containsExactly("tidy");
    assertThat(array.message("lean")).contains("40 M bytes", "Most are in Pile.items.");
    assertThat(workshop.grade(pile(huge, "")).message("tidy")).contains("in Pile.items[");

    String pool =
        "record Link(Link next) {} static Link pool;"
            + "static { for (int i = 0; i < 600_000; i++) pool = new Link(pool); }";
    Workshop.Graded list = workshop.grade(pile(small + pool, clears));
    assertThat(list.message("lean")).contains("Most are in Pile.pool.");
    Outcome tidy = list.outcomes().get("tidy");
    assertThat(tidy.status()).isEqualTo(CheckStatus.PASSED);
    assertThat(tidy.doubts().toString()).contains("Pile.pool holds too many objects");
  }
}
