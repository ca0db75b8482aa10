package tally.api.kinds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import tally.api.shapes.Adversary;
import tally.api.shapes.Recipe;
import tally.api.shapes.Shape;

/** Arrays of n numbers. */
public final class Sequences {
  private Sequences() {}

  public static Kind<long[]> in(Range range) {
    return Kind.<long[]>of(range::draw)
        .and("small values", (random, n) -> range.nearZero(n).draw(random, n))
        .and("few values", (random, n) -> range.nearZero(3).draw(random, n))
        .and("extremes", (random, n) -> among(range.extremes(), random, n))
        .and("huge sums", (random, n) -> highest(range, n).draw(random, n))
        .and("consecutive values", (random, n) -> ranked(range, ranks(random, n), 1))
        .and("each value twice", (random, n) -> ranked(range, ranks(random, n), 2))
        .and("one late repeat", (random, n) -> lateRepeat(range, random, n))
        .and("multiples of a power of two", (random, n) -> multiples(range, ranks(random, n)))
        .and("bad for a middle pivot", (random, n) -> spread(range, middleIsGreatest(n)))
        .and("bad for a median of three", (random, n) -> spread(range, musser(n)));
  }

  public static Kind<long[]> sorted(Range range) {
    return in(range).map(values -> Arrays.stream(values).sorted().toArray());
  }

  public static Kind<long[]> distinct(Range range) {
    return in(range).map(values -> separated(values, range));
  }

  /** The numbers from 0 to n - 1, in some order. */
  public static Kind<int[]> permutations() {
    return Kind.of(Sequences::ranks)
        .and("one long cycle", (random, n) -> IntStream.range(0, n).map(i -> (i + 1) % n).toArray())
        .and("bad for a middle pivot", (random, n) -> middleIsGreatest(n))
        .and("bad for a median of three", (random, n) -> musser(n));
  }

  /** Items that are only compared, so that an adversary may choose their values. */
  public static Kind<int[]> compared() {
    Recipe.Maker<int[]> opposed =
        (random, n) -> {
          int[] items = Adversary.items(n);
          return items == null ? ranks(random, n) : items;
        };
    return in(new Range(-1_000_000, 1_000_000))
        .map(Sequences::narrowed)
        .and(new Recipe<>("adversary", opposed, Shape.RANDOM, true));
  }

  public static int[] narrowed(long[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  /** A permutation that is in the order of n draws, so it keeps their shape. */
  static int[] ranks(Random random, int n) {
    long[] keys = random.longs(n, 0, Integer.MAX_VALUE).toArray();
    Arrays.setAll(keys, i -> keys[i] * n + i);
    Arrays.sort(keys);
    int[] ranks = new int[n];
    for (int rank = 0; rank < n; rank++) {
      ranks[(int) (keys[rank] % n)] = rank;
    }
    return ranks;
  }

  private static long[] each(int n, IntToLongFunction value) {
    return IntStream.range(0, n).mapToLong(value).toArray();
  }

  private static long[] among(long[] values, Random random, int n) {
    return each(n, i -> Numbers.oneOf(values, random));
  }

  private static Range highest(Range range, int n) {
    return new Range(range.most() - Math.min(n, range.span()), range.most());
  }

  private static long[] ranked(Range range, int[] ranks, int copies) {
    Range near = range.nearZero(Math.max(0, ranks.length - 1) / copies);
    return each(ranks.length, i -> near.least() + ranks[i] / copies % (near.span() + 1));
  }

  private static long[] spread(Range range, int[] ranks) {
    Range near = range.nearZero(ranks.length);
    return each(ranks.length, i -> near.at(ranks[i], ranks.length));
  }

  /** In no order, so that they are hard for a hash table and not for a tree. */
  private static long[] multiples(Range range, int[] ranks) {
    long stride = Long.highestOneBit(range.span() / Math.max(1, ranks.length));
    return each(ranks.length, i -> range.least() + stride * ranks[i]);
  }

  private static long[] lateRepeat(Range range, Random random, int n) {
    long[] values = spread(range, ranks(random, n));
    if (n > 1) {
      values[n - 1] = values[n - 2];
    }
    return values;
  }

  /** The middle item is the greatest, and is so again each time that it is swapped to the end. */
  private static int[] middleIsGreatest(int n) {
    int[] ranks = IntStream.range(0, n).toArray();
    for (int last = 1; last < n; last++) {
      ranks[last] = ranks[last / 2];
      ranks[last / 2] = last;
    }
    return ranks;
  }

  /**
   * Musser's order, in which the median of the first, middle and last items is nearly the least.
   */
  private static int[] musser(int n) {
    int[] ranks = IntStream.range(0, n).toArray();
    int half = n / 4 * 2;
    for (int i = 1; i <= half; i++) {
      ranks[i - 1] = (i % 2 == 1 ? i : half + i - 1) - 1;
      ranks[half + i - 1] = 2 * i - 1;
    }
    return ranks;
  }

  /** Moves equal values just apart, and keeps their order. */
  private static long[] separated(long[] values, Range range) {
    int n = values.length;
    if (range.span() < n - 1) {
      throw new IllegalArgumentException(
          "There are not %d distinct values from %d to %d"
              .formatted(n, range.least(), range.most()));
    }
    Integer[] order = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingLong(i -> values[i]));
    long[] apart = new long[n];
    for (int rank = 0; rank < n; rank++) {
      long lowest = rank == 0 ? range.least() : apart[order[rank - 1]] + 1;
      long highest = range.most() - (n - 1 - rank);
      apart[order[rank]] = Math.min(highest, Math.max(lowest, values[order[rank]]));
    }
    return apart;
  }
}
