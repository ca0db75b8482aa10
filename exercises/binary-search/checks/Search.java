package tally.reference;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import tally.api.Generator;
import tally.api.Generators;
import tally.checks.IntegerArrays;
import tally.checks.Order;

/** A key to look for. Generated items are even, so an odd key is missing. */
record Search<T>(T[] sorted, T key) {
  /** Keys strictly between the ends, so that a slip at an end costs only the check for ends. */
  static final Generator<Search<Integer>> INSIDE =
      Generator.<Search<Integer>>of(
              "present", (random, n) -> near(random, n, 1 + random.nextInt(n - 2), 0))
          .and("missing", (random, n) -> near(random, n, random.nextInt(n - 1), 1))
          .and("many equal", (random, n) -> manyEqual(n))
          .shrinkingWhere(Search::isInside);

  /** Arrays of every shape, with a key that is strictly between the ends too. */
  static final Generator<Search<Integer>> SHAPES =
      Generators.sortedIntArrays(101, 100_000).with(Search::among).shrinkingWhere(Search::isInside);

  static final Generator<Search<Integer>> AT_ENDS =
      Generator.<Search<Integer>>of("first", (random, n) -> near(random, n, 0, 0))
          .and("last", (random, n) -> near(random, n, n - 1, 0))
          .and("before the first", (random, n) -> near(random, n, 0, -1))
          .and("after the last", (random, n) -> near(random, n, n - 1, 1))
          .shrinkingWhere(s -> s.sorted().length >= 2 && Order.ASCENDING.isSorted(s.sorted()));

  /**
   * A missing key cannot be hit early by luck. Wherever a scan starts, one of these is far from it.
   */
  static final Generator<Search<Integer>> MISSING =
      Generator.<Search<Integer>>of("missing, low", (random, n) -> near(random, n, n / 3, 1))
          .and("missing, near the end", (random, n) -> near(random, n, n - 2, 1))
          .and("missing, near the start", (random, n) -> near(random, n, 0, 1));

  /** The hardest keys, short of the ends themselves. */
  static final Generator<Search<Integer>> WORST =
      MISSING
          .and("second", (random, n) -> near(random, n, 1, 0))
          .and("last but one", (random, n) -> near(random, n, n - 2, 0))
          .and("many equal", (random, n) -> manyEqual(n));

  static final Generator<Search<Integer>> DESCENDING =
      Generator.of(
          "descending",
          (random, n) -> {
            Search<Integer> search = anyInside(random, n);
            return new Search<>(Order.DESCENDING.sorted(search.sorted()), search.key());
          });

  static final Generator<Search<int[]>> ROWS =
      Generator.of(
          "rows",
          (random, n) -> {
            Search<Integer> search = anyInside(random, n);
            return new Search<>(IntegerArrays.asRows(search.sorted()), new int[] {search.key()});
          });

  private static Search<Integer> anyInside(Random random, int n) {
    return near(random, n, 1 + random.nextInt(n - 2), random.nextInt(3) / 2);
  }

  /** Items lie beyond Java's cache of small Integers, where == is no test of equality. */
  private static Search<Integer> near(Random random, int n, int index, int offset) {
    Integer[] sorted =
        IntStream.range(0, n)
            .mapToObj(i -> 200 + 10 * i + 2 * random.nextInt(5))
            .toArray(Integer[]::new);
    return new Search<>(sorted, sorted[index] + offset);
  }

  private static Search<Integer> among(Random random, int[] halves) {
    int n = halves.length;
    Integer[] sorted = Arrays.stream(halves).mapToObj(half -> 2 * half).toArray(Integer[]::new);
    sorted[0] -= 2;
    sorted[n - 1] += 2;
    return new Search<>(sorted, sorted[1 + random.nextInt(n - 2)] + random.nextInt(2));
  }

  private static Search<Integer> manyEqual(int n) {
    Integer[] sorted = new Integer[n];
    Arrays.fill(sorted, 500);
    sorted[0] = 200;
    sorted[n - 1] = 800;
    return new Search<>(sorted, 500);
  }

  private static boolean isInside(Search<Integer> search) {
    Integer[] sorted = search.sorted();
    return sorted.length >= 2
        && Order.ASCENDING.isSorted(sorted)
        && sorted[0] < search.key()
        && search.key() < sorted[sorted.length - 1];
  }
}
