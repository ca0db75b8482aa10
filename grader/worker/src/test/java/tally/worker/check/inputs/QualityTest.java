package tally.worker.check.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

/** Answers that are judged by a score, which may be better than the reference's. */
class QualityTest extends InWorkshop {
  private Workshop.Graded answering(String expression) {
    return workshop.grade(guess(expression));
  }

  private static String guess(String expression) {
    return "public class Guess { public static int of(int n) { return " + expression + "; } }";
  }

  @Test
  void aBetterAnswerPassesAndAPoorOneMayEarnPart() throws IOException {
    workshop
        .reference(guess("100 * n"))
        .checks(
            """
            class SampleTest {
              static final Generator<Integer> N = Generator.of("n", (r, n) -> n);
              static final Call<Integer, Integer> VALID = Call.of(Guess::of).validatedBy((Integer n, Integer x) -> x > 0);
              @Test void least(Inputs in) { in.forAll(N, VALID.minimising("size", (n, x) -> x, 0.10)); }
              @Test void most(Inputs in) { in.forAll(N, VALID.maximising("size", (n, x) -> x, 0.10)); }
              @Test void negative(Inputs in) { in.forAll(N, VALID.maximising("gain", (n, x) -> -x, 0.10)); }
              @Test void tier(Inputs in) { Credit.partial(0.5, () -> in.forAll(N, VALID.minimising("size", (n, x) -> x, 0))); }
            }
            """);

    assertThat(answering("n").passed()).containsExactly("least", "negative", "tier");
    assertThat(answering("110 * n").passed()).containsExactly("least", "most", "negative");
    Workshop.Graded poor = answering("110 * n + 1");
    assertThat(poor.passed()).containsExactly("most");
    assertThat(poor.message("least"))
        .contains("Its size is 111, and the reference's 100. It may be at most 10% above that.");
    assertThat(poor.outcomes().get("tier").credit()).isEqualTo(0.5);
    assertThat(answering("n < 30 ? 200 * n : 0").outcomes().get("tier").credit()).isZero();
  }

  @Test
  void aSmallestInputWithoutItsFamilysRepeatsSaysSo() throws IOException {
    String top =
        "public class Top { public static int of(int[] a) { int m = a[0]; for (int x : a) m = Math.max(m, x); return m; } }";
    workshop
        .reference(top)
        .checks(
            """
            class SampleTest {
              static void check(Inputs in, int values) {
                in.sizes(2, 40).forAll(Generator.<int[]>of("some", (r, n) -> r.ints(n, 0, values).toArray()).shrinkingWhere(a -> a.length > 1),
                    Call.of(Top::of).oracle(a -> IntStream.of(a).max().getAsInt()));
              }
              @Test void repeats(Inputs in) { check(in, 4); }
              @Test void any(Inputs in) { check(in, 1000); }
            }
            """);

    Workshop.Graded first = workshop.grade(top.replace("return m", "return a[0]"));
    assertThat(first.message("repeats")).endsWith("so the fault is not about repeats.");
    assertThat(first.message("any")).endsWith("smallest failing input found.");
  }
}
