package tally.worker.check.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

class RandomResultsTest extends InWorkshop {
  private static final String URN =
      """
      import java.util.*;
      public class Urn {
        static final Random RANDOM = new Random(7);
        final List<Integer> balls = new ArrayList<>();
        public void put(int ball) { balls.add(ball); }
        public int draw() { if (balls.isEmpty()) throw new NoSuchElementException(); return balls.remove(RANDOM.nextInt(balls.size())); }
        public int size() { return balls.size(); }
        public static int roll(int n) { return (int) (Math.random() * n); }
        public static int[] sorted(int[] a) { Arrays.sort(a, 0, roll(a.length)); Arrays.sort(a); return a; }
      }
      """;

  @Test
  void validatedResultsMayDifferAndComparedOnesAreNamed() throws IOException {
    List<Outcome> outcomes =
        workshop
            .reference(URN)
            .checks(
                """
                class SampleTest {
                  static final Operations<Urn> URN = Operations.on(Urn::new).addVoid("put", (r, n) -> r.nextInt(9), Urn::put)
                      .add("draw", Urn::draw).add("size", Urn::size).inserting("put").removing("draw");
                  static final Operations<Urn> ANY = URN.validatedBy("draw", (call, past) -> past.items().contains(call.result()));
                  @Test void compared(Inputs in) { in.count(20).forAll(URN); }
                  @Test void rolled(Inputs in) { in.forAll(Generator.of("n", (r, n) -> n), Call.of(Urn::roll)); }
                  @Test void sorted(Inputs in) { in.forAll(Generator.of("any", (r, n) -> r.ints(n).toArray()), Call.of(Urn::sorted)); }
                  @Test void validated(Inputs in) { in.count(20).forAll(ANY.orThrowing(NoSuchElementException.class)); }
                  @Test void climbed(Ladder l) { l.sizes(16, 128).climb(ANY).assertBounds(); }
                }
                """)
            .referenceOutcomes();
    assertThat(outcomes)
        .extracting(outcome -> outcome.doubts().toString().contains("own random numbers"))
        .containsExactly(true, true, false, false, false);

    assertThat(workshop.grade(URN.replace("RANDOM.nextInt(balls.size())", "0")).passed())
        .containsExactly("rolled", "sorted", "validated", "climbed");
    Workshop.Graded repeats =
        workshop.grade(
            URN.replace(
                "return balls.remove(RANDOM.nextInt(balls.size()));",
                "int ball = balls.get(0); balls.remove(balls.size() - 1); return ball;"));
    assertThat(repeats.passed()).containsExactly("rolled", "sorted");
    assertThat(repeats.message("validated"))
        .contains("which is not a valid result")
        .hasLineCount(7);
    assertThat(
            workshop
                .grade(URN.replace("throw new NoSuchElementException()", "return 0"))
                .message("validated"))
        .contains("expected it to throw NoSuchElementException");
  }
}
