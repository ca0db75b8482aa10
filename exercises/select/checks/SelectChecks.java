package tally.reference;

import static org.junit.jupiter.api.Assertions.fail;
import static tally.api.Metric.STEPS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Generators;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class SelectChecks {
  private static final int LARGE = 1_000_000_000;

  record Query(int[] a, int k) {
    boolean isValid() {
      return a.length >= 2 && k >= 0 && k < a.length;
    }
  }

  private static final Call<Query, Integer> SELECT =
      Call.of((Query query) -> Select.kthSmallest(query.a(), query.k()))
          .validatedBy(SelectChecks::requireRank)
          .shownAs(query -> Source.call("Select.kthSmallest", query.a(), query.k()));

  @Test
  @Points(3)
  void findsTheItemOfEachRank(Inputs inputs) {
    Generator<Query> queries =
        Generators.distinctIntArrays(-1000, 1000)
            .with(SelectChecks::anyRank)
            .shrinkingWhere(
                q -> q.isValid() && Arrays.stream(q.a()).distinct().count() == q.a().length);
    inputs.sizes(2, 12).count(80).forAll(queries, SELECT);
    inputs.sizes(13, 200).count(30).forAll(queries, SELECT);
  }

  @Test
  @Points(1)
  void handlesRepeatedItems(Inputs inputs) {
    Generator<Query> queries =
        Generators.intArrays(0, 9).with(SelectChecks::anyRank).shrinkingWhere(Query::isValid);
    inputs.sizes(2, 100).count(60).forAll(queries, SELECT);
  }

  @Test
  @Points(1)
  @DisplayName("handles one item, two items, and the least and greatest int")
  void edgeCases(Inputs inputs) {
    int[] extremes = {Integer.MAX_VALUE, -1, Integer.MIN_VALUE, 1};
    inputs.forEach(
        List.of(
            new Query(new int[] {7}, 0),
            new Query(new int[] {7, 2}, 0),
            new Query(new int[] {7, 2}, 1),
            new Query(extremes, 0),
            new Query(extremes, 1),
            new Query(extremes, 3)),
        SELECT);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O(n)")
  void steps(Ladder ladder) {
    Generator<Query> plain =
        Generator.<int[]>of("random", (random, n) -> random.ints(n, -LARGE, LARGE).toArray())
            .and("sorted", (random, n) -> random.ints(n, -LARGE, LARGE).sorted().toArray())
            .and("all equal", (random, n) -> new int[n])
            .with(SelectChecks::nearMiddle);
    ladder.sizes(512, 65536).climb(plain, SELECT).assertComplexity(STEPS, Growth.LINEAR);
    // Small sizes cannot tell a factor of log n, but they show a splitter that is always bad.
    ladder
        .sizes(64, 4096)
        .climb(Generators.intArrays(-LARGE, LARGE).with(SelectChecks::nearMiddle), SELECT)
        .assertGrowth(STEPS, Growth.LINEAR.within(0.4));
  }

  private static Query anyRank(Random random, int[] a) {
    return new Query(a, random.nextInt(a.length));
  }

  private static Query nearMiddle(Random random, int[] a) {
    return new Query(a, random.nextInt(3 * a.length / 8, 5 * a.length / 8));
  }

  private static void requireRank(Query query, int answer) {
    int smaller = 0;
    int equal = 0;
    for (int item : query.a()) {
      smaller += item < answer ? 1 : 0;
      equal += item == answer ? 1 : 0;
    }
    if (equal == 0) {
      fail(answer + " is not in the array.");
    } else if (query.k() < smaller || query.k() >= smaller + equal) {
      fail("in sorted order, " + answer + " is at index " + smaller + ", not " + query.k() + ".");
    }
  }
}
