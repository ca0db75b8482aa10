package tally.worker.check.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.protocol.outcome.CheckStatus;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

/** What a failing sequence says, and that its statements can be pasted. */
class SequenceTextTest extends InWorkshop {
  private static final String BAG =
      """
      public class Bag<T extends Comparable<T>> {
        private T best;
        public void add(T item) { if (best == null || item.compareTo(best) > 0) best = item; }
        public T max() { return best; }
        public java.util.List<Object> report() { return java.util.List.of("x".repeat(300), java.util.List.of("" + best)); }
      }
      """;

  @Test
  void theStatementsCompileAndShowTheFault() throws IOException {
    String wrong = BAG.replace("> 0", "< 0");
    workshop
        .reference(BAG)
        .checks(
            """
            class SampleTest {
              static <T extends Comparable<T>> Operations<Bag<T>> bag(Generator.Maker<T> items) {
                return Operations.on(() -> new Bag<T>()).addVoid("add", items, Bag::add).inserting("add");
              }
              @Test void numbers(Inputs in) { in.forAll(bag((r, n) -> r.nextInt(99)).add("max", Bag::max)); }
              @Test void words(Inputs in) { in.forAll(bag((r, n) -> "w" + r.nextInt(9)).add("max", Bag::max)); }
              @Test void big(Inputs in) { in.forAll(bag((r, n) -> java.math.BigInteger.valueOf(r.nextInt(99))).add("max", Bag::max)); }
              @Test void report(Inputs in) { in.forAll(bag((r, n) -> r.nextInt(99)).add("report", Bag::report)); }
            }
            """);
    Workshop.Graded graded = workshop.grade(wrong);
    assertThat(graded.message("numbers")).startsWith("var myBag = new Bag<Integer>();");
    assertThat(graded.message("report")).contains("The first difference is at [1][0]: ");

    // Each message becomes a test whose last statement must give what the message says it gave.
    StringBuilder pasted = new StringBuilder("import java.math.*; class SampleTest {");
    for (String check : List.of("numbers", "words", "big")) {
      List<String> lines = graded.message(check).lines().toList();
      int last = lines.size() - 2;
      pasted.append(
          "@Test void %s() { %s assertEquals(\"\" + %s, \"\" + %s); }"
              .formatted(
                  check,
                  String.join(" ", lines.subList(0, last)),
                  lines.get(last + 1).replaceAll("The last call returned (.*); expected.*", "$1"),
                  lines.get(last).replace(";", "")));
    }
    assertThat(workshop.reference(wrong).checks(pasted + "}").referenceOutcomes())
        .hasSize(3)
        .allMatch(outcome -> outcome.status() == CheckStatus.PASSED);
  }
}
