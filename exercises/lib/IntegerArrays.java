package tally.checks;

import java.util.Arrays;
import java.util.Random;
import tally.api.Generator;
import tally.api.Generators;

/** Arrays to sort. None shrinks below two items: shorter arrays are for an edge-case check. */
public final class IntegerArrays {
  private IntegerArrays() {}

  /** The families "random", "sorted", "reversed", "few values" and "all equal". */
  public static Generator<Integer[]> toSort() {
    return Generator.<Integer[]>of("random", IntegerArrays::spread)
        .and("sorted", (random, n) -> Order.ASCENDING.sorted(spread(random, n)))
        .and("reversed", (random, n) -> Order.DESCENDING.sorted(spread(random, n)))
        .and("few values", (random, n) -> between(random, n, 1000, 1004))
        .and("all equal", (random, n) -> between(random, n, 1000, 1001))
        .shrinkingWhere(items -> items.length >= 2);
  }

  /** Arrays of every shape, and on a ladder those of an adversary. */
  public static Generator<Integer[]> ofEveryShape() {
    return Generators.comparedIntegers().shrinkingWhere(items -> items.length >= 2);
  }

  /** Arrays that are full of ties under {@link Order#BY_TENS}. */
  public static Generator<Integer[]> withTies() {
    return Generator.<Integer[]>of("many ties", (random, n) -> between(random, n, 0, 40))
        .and("some ties", (random, n) -> between(random, n, 0, 5 * n))
        .shrinkingWhere(items -> items.length >= 2);
  }

  /** Rows of one entry each, for {@link Order#BY_FIRST_ENTRY}. */
  public static Generator<int[][]> rows() {
    return Generator.<int[][]>of("random", (random, n) -> asRows(spread(random, n)))
        .shrinkingWhere(rows -> rows.length >= 2 && areRows(rows));
  }

  /** n numbers from {@code least} up to, but not including, {@code limit}. */
  public static Integer[] between(Random random, int n, int least, int limit) {
    Integer[] numbers = new Integer[n];
    for (int i = 0; i < n; i++) {
      numbers[i] = least + random.nextInt(limit - least);
    }
    return numbers;
  }

  /** n numbers of either sign, few of them equal. */
  public static Integer[] spread(Random random, int n) {
    return between(random, n, -10 * n, 10 * n + 1);
  }

  public static int[][] asRows(Integer[] numbers) {
    return Arrays.stream(numbers).map(number -> new int[] {number}).toArray(int[][]::new);
  }

  public static boolean areRows(int[][] rows) {
    return Arrays.stream(rows).allMatch(row -> row.length == 1);
  }
}
