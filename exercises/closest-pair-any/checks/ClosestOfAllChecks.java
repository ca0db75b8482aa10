package tally.reference;

import static tally.api.Metric.PROBES;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Probe;
import tally.api.Source;
import tally.checks.IntegerArrays;

/** No oracle here: it would be the solution. Small inputs come first, so failures are small. */
class ClosestOfAllChecks {
  private static final Call<Integer[], Double> NUMBERS =
      closest((x, y) -> Math.abs(x - y) / 4.0, "(x, y) -> Math.abs(x - y) / 4.0");

  // The closest rows are those with the least product, however far apart their entries are.
  private static final Call<int[][], Double> ROWS =
      closest((p, q) -> 1e30 * p[0] * q[0], "(p, q) -> 1e30 * p[0] * q[0]");

  private static final Generator<Integer[]> DISTINCT =
      Generator.<Integer[]>of("random", ClosestOfAllChecks::distinct)
          .and("first two", (random, n) -> closestAt(random, n, 0, 1))
          .and("last two", (random, n) -> closestAt(random, n, n - 2, n - 1))
          .and("first and last", (random, n) -> closestAt(random, n, 0, n - 1));

  @Test
  @Points(3)
  void findsTheClosestPairWhereverItIs(Inputs inputs) {
    inputs.sizes(2, 8).count(300).forAll(DISTINCT, NUMBERS);
    inputs.sizes(9, 40).count(100).forAll(DISTINCT, NUMBERS);
  }

  @Test
  @Points(1)
  void worksForAnyTypeAndDistance(Inputs inputs) {
    Generator<int[][]> rows =
        Generator.of("rows", (random, n) -> IntegerArrays.asRows(distinct(random, n)));
    inputs.sizes(2, 20).count(40).forAll(rows, ROWS);
  }

  @Test
  @Points(1)
  @DisplayName("handles no items, one item and equal items")
  void edgeCases(Inputs inputs) {
    Integer[][] arrays = {{}, {7}, {7, 7}, {7, 2, 7}};
    inputs.forEach(List.of(arrays), NUMBERS);
  }

  @Test
  @Points(5)
  @DisplayName("measures exactly n(n - 1)/2 distances")
  void distances(Inputs inputs, Ladder ladder) {
    Call<Integer[], Double> eachPairOnce =
        NUMBERS.exactly(PROBES, "distances", a -> a.length * (a.length - 1L) / 2, "n(n - 1)/2");
    inputs.sizes(2, 20).count(76).forAll(DISTINCT, eachPairOnce);
    ladder.sizes(16, 128).climb(DISTINCT.only("random"), eachPairOnce).assertBounds();
  }

  private static <T> Call<T[], Double> closest(ToDoubleBiFunction<T, T> distance, String java) {
    ToDoubleBiFunction<T, T> counted =
        (x, y) -> {
          Probe.hit();
          return distance.applyAsDouble(x, y);
        };
    return Call.of((T[] items) -> ClosestOfAll.distance(items, counted))
        .within(1e-9)
        .shownAs(items -> Source.call("ClosestOfAll.distance", items, Source.code(java)));
  }

  /** Positive multiples of 5, sparse enough that one pair is usually closer than all others. */
  private static Integer[] distinct(Random random, int n) {
    return Stream.generate(() -> 5 + 5 * random.nextInt(4 * n * n))
        .distinct()
        .limit(n)
        .toArray(Integer[]::new);
  }

  private static Integer[] closestAt(Random random, int n, int first, int second) {
    Integer[] items = distinct(random, n);
    items[second] = items[first] + 1 + random.nextInt(2);
    return items;
  }
}
