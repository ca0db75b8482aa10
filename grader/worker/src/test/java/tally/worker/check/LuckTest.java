package tally.worker.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Catches;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

class LuckTest extends InWorkshop {
  private static final String RIGHT =
      """
      public class Box {
        public static int of(int x) { return x; }
        public int echo(int x) { return of(x); }
      }
      """;

  private static final String WRONG_BELOW_ZERO = RIGHT.replace("return x", "return Math.abs(x)");

  /** Each of the sizes 1 to 40 is tried once, so {@code rare(k)} has k negative inputs. */
  private static final String SHARED =
      """
      static final Call<Integer, Integer> OF = Call.of(Box::of);
      static final Generator<Integer> G = Generator.of("random", (r, n) -> r.nextInt(1000));
      static final Operations<Box> OPS = Operations.on(Box::new).add("echo", (r, n) -> r.nextInt(1000), Box::echo);
      static Generator<Integer> rare(int k) {
        return Generator.of("random", (r, n) -> (n <= k ? -1 : 1) * (1 + r.nextInt(1000)));
      }
      static Operations<Box> script(Generator<Integer> g) {
        return OPS.family("mine", (calls, r, n) -> calls.call("echo", g.families().get(0).maker().make(r, n))).only("mine");
      }
      static final Generator<Integer> FIXED = Generator.of("fixed", (r, n) -> n == 7 ? -1 : n);
      """;

  @Test
  void onlyAFewCatchesByChanceAreForgiven() throws IOException {
    workshop
        .reference(RIGHT)
        .checks(
            "class SampleTest {"
                + SHARED
                + """
                @Test void few(Inputs in) { in.count(40).forAll(rare(4), OF); }
                @Test void fewInTwoSeries(Inputs in) { in.count(40).forAll(rare(1), OF); in.count(40).forAll(rare(2), OF); }
                @Test void fewSequences(Inputs in) { in.count(40).forAll(script(rare(1))); }
                @Test void many(Inputs in) { in.count(40).forAll(rare(5), OF); }
                @Test void example(Inputs in) { in.count(40).forAll(rare(1), OF); in.forEach(List.of(-1), OF); }
                @Test void fixed(Inputs in) { in.count(40).forAll(FIXED, OF); }
                @Test void fixedSequence(Inputs in) { in.count(40).forAll(script(FIXED)); }
                @Test void anyDraw(Inputs in) { in.count(40).forAll(rare(1), OF.oracle(x -> x)); }
                }
                """);

    Workshop.Graded counted = workshop.countCatches(WRONG_BELOW_ZERO);

    assertThat(counted.passed())
        .containsExactlyInAnyOrder("few", "few in two series", "few sequences");
    Map.of("few", new Catches(4, 40), "few in two series", new Catches(3, 80))
        .forEach(
            (name, count) -> assertThat(counted.outcomes().get(name).catches()).isEqualTo(count));
    assertThat(workshop.grade(WRONG_BELOW_ZERO).passed()).isEmpty();
  }

  @Test
  void theAuthorAloneIsToldOfACostThatRestsOnOneRandomFamily() throws IOException {
    List<String> noted =
        List.of(
            "l.climb(G, OF).assertComplexity(Metric.STEPS, Growth.CONSTANT)",
            "l.climb(G, OF).assertTimesReference(Metric.STEPS, 3)",
            "l.climb(G, OF.atMost(Metric.STEPS, \"steps\", x -> 99, \"99\")).assertBounds()",
            "l.climb(OPS).assertAmortised(Metric.STEPS, Growth.CONSTANT)");
    List<String> sound =
        List.of(
            "l.climb(G.shaped(), OF).assertComplexity(Metric.STEPS, Growth.CONSTANT)",
            "l.climb(G.only(\"random\").map(x -> x + 1), OF).assertTimesReference(Metric.STEPS, 3)",
            "l.climb(FIXED, OF).assertTimesReference(Metric.STEPS, 3)",
            "l.climb(G, OF).assertTimesReference(Metric.STEPS, 3); l.climb(FIXED, OF).assertTimesReference(Metric.STEPS, 3)",
            "l.climb(OPS.only(\"random\")).assertAmortised(Metric.STEPS, Growth.CONSTANT)");
    PreparedExercise prepared =
        workshop
            .reference(RIGHT)
            .checks(
                "class SampleTest {"
                    + SHARED
                    + tests("noted", noted)
                    + tests("sound", sound)
                    + "}");

    List<Outcome> outcomes = prepared.referenceOutcomes();
    assertThat(outcomes).hasSize(noted.size() + sound.size()).allMatch(it -> it.credit() == 1);
    assertThat(outcomes)
        .allSatisfy(
            it ->
                assertThat(it.doubts().toString().contains("one random family"))
                    .as(it.checkId())
                    .isEqualTo(it.checkId().contains("noted")));
    assertThat(workshop.grade(RIGHT).outcomes().values()).allMatch(it -> it.doubts().isEmpty());
  }

  private static String tests(String name, List<String> bodies) {
    return String.join(
        "\n",
        IntStream.range(0, bodies.size())
            .mapToObj(
                i ->
                    "@Test void %s%d(Ladder all) { Ladder l = all.sizes(16, 512); %s; }"
                        .formatted(name, i, bodies.get(i)))
            .toList());
  }
}
