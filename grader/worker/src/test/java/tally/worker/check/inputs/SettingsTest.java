package tally.worker.check.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.protocol.job.PreparedExercise;
import tally.worker.InWorkshop;
import tally.worker.Workshop;

/** Each setting is obeyed, or else named to the check's author, and to nobody else. */
class SettingsTest extends InWorkshop {
  private static final String STATS =
      """
      import java.util.*;
      public class Stats {
        int n;
        public Stats(String name) {}
        public void add(int x) { n++; }
        public int drop() { return --n; }
        public static int max(int[] a) { return Arrays.stream(a).max().getAsInt(); }
        public static double[] thirds(int[] a) { return Arrays.stream(a).mapToDouble(x -> x / 3.0).toArray(); }
      }
      """;

  private static final String SHARED =
      """
      static final Generator<int[]> G = Generator.<int[]>of("random", (r, n) -> r.ints(n, 1, 1000).toArray()).only("random");
      static final Call<int[], Integer> MAX = Call.of(Stats::max);
      static final Call<int[], Integer> ANY = MAX.validatedBy((int[] a, Integer m) -> { assertTrue(m > 0, "not positive"); });
      static final Operations<Stats> BARE = Operations.on(() -> new Stats("")).addVoid("add", (r, n) -> 1, Stats::add)
          .add("drop", Stats::drop).inserting("add");
      static final Operations<Stats> OPS = BARE.shownAs(n -> "new Stats(null)").removing("drop");
      """;

  private static final String IGNORED =
      """
      in.forAll(G, ANY.oracle(a -> 1))                                     | The oracle has no effect
      in.forAll(G, ANY.within(0.1))                                        | with a validator, no answers are compared
      in.forAll(G, MAX.within(0.1))                                        | no answer holds a double
      in.forAll(G.shrinkingWhere(a -> true), MAX)                          | shrinkingWhere has no effect
      in.count(1).forAll(G.and("ones", (r, n) -> new int[] {1}), MAX)      | "ones" is never tried
      in.count(3).forEach(List.of(new int[] {1}), MAX)                     | no effect on forEach
      l.climb(G, MAX).assertComplexity(Metric.STEPS, Growth.LINEAR.within(0.5)) | no effect on assertComplexity
      l.climb(G, MAX).assertOwnWork(Growth.LINEAR.within(0.5))             | no effect on assertOwnWork
      l.decidingFrom(64).climb(G, MAX).assertBounds()                      | decidingFrom has no effect
      l.climb(OPS).assertAmortised(Metric.STEPS, Growth.CONSTANT).within(1) | that come after it
      l.climb(OPS).within(1).assertAmortised(Metric.STEPS, Growth.CONSTANT.within(2)) | a within of its own
      in.forAll(OPS.removing("add").inserting("add"))                      | that names add
      in.forAll(BARE)                                                      | Say it with shownAs
      in.forAll(OPS.add("count", it -> it.n))                              | Stats has no method count
      """;

  @Test
  void aSettingThatHasNoEffectIsNamedToTheAuthorAlone() throws IOException {
    List<String[]> rows = IGNORED.lines().map(row -> row.split(" +\\| ")).toList();
    String tests =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    "@Test void row%02d(Inputs in, Ladder all) { Ladder l = all.sizes(16, 512); %s; }"
                        .formatted(i, rows.get(i)[0]))
            .collect(Collectors.joining("\n"));
    PreparedExercise prepared =
        workshop.reference(STATS).checks("class SampleTest {" + SHARED + tests + "}");

    assertThat(prepared.referenceOutcomes()).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(prepared.referenceOutcomes().get(i).doubts())
          .as(rows.get(i)[0])
          .singleElement()
          .asString()
          .contains(rows.get(i)[1]);
    }
    assertThat(workshop.grade(STATS).outcomes().values())
        .allMatch(outcome -> outcome.credit() == 1 && outcome.doubts().isEmpty());
  }

  @Test
  void settingsWorkTogether() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference(STATS)
            .checks(
                "class SampleTest {"
                    + SHARED
                    + """
                    @Test void close(Inputs in) { in.forAll(G, Call.of(Stats::thirds).within(1e-9)); }
                    @Test void both(Inputs in) { in.forAll(G, ANY.acceptedBy((a, m) -> {})); }
                    @Test void removes(Ladder l) {
                      l.sizes(16, 512).climb(OPS.needingAnItem("drop").only("add, then drop")).assertBounds();
                    }}
                    """);
    assertThat(prepared.referenceOutcomes())
        .allMatch(outcome -> outcome.credit() == 1 && outcome.doubts().isEmpty());

    Workshop.Graded graded =
        workshop.grade(
            STATS.replace("x / 3.0", "x * (1 / 3.0)").replace("max()", "map(x -> -x).max()"));
    assertThat(graded.passed()).containsExactly("close", "removes");
    assertThat(graded.message("both")).contains("not positive");
  }
}
