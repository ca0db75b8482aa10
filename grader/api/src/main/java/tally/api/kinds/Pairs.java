package tally.api.kinds;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Arrays of n pairs of numbers: intervals, and points in the plane. */
public final class Pairs {
  private Pairs() {}

  /** Each is {start, end}, and starts before it ends. */
  public static Kind<int[][]> intervals(Range range) {
    if (range.span() == 0) {
      throw new IllegalArgumentException("An interval needs a range of two values or more");
    }
    return Kind.of((random, n) -> anyPairs(range, random, n))
        .and("crowded", (random, n) -> anyPairs(range.nearZero(Math.max(1, n / 2)), random, n))
        .and(
            "short",
            (random, n) -> ticks(range, random, n, i -> pair(i, i + 1 + random.nextInt(4))))
        .and("apart", (random, n) -> ticks(range, random, n, i -> pair(2L * i, 2L * i + 1)))
        .and("touching", (random, n) -> ticks(range, random, n, i -> pair(i, i + 1)))
        .and("a chain", (random, n) -> ticks(range, random, n, i -> pair(2L * i, 2L * i + 3)))
        .and("nested", (random, n) -> ticks(range, random, n, i -> pair(i, 2L * n - i)))
        .and("a staircase", (random, n) -> ticks(range, random, n, i -> pair(i, n + i)))
        .and(
            "one over all",
            (random, n) -> ticks(range, random, n, i -> pair(2L * i, i == 0 ? 2L * n : 2L * i + 1)))
        .map(pairs -> each(pairs.length, i -> ordered(pairs[i], range)));
  }

  /** Each is {x, y}. Two may coincide. */
  public static Kind<int[][]> points(Range range) {
    return Kind.of((random, n) -> anyPairs(range, random, n))
        .and("crowded", (random, n) -> anyPairs(range.nearZero(side(n)), random, n))
        .and("an upright line", (random, n) -> ticks(range, random, n, i -> pair(0, 2L * i)))
        .and("a level line", (random, n) -> ticks(range, random, n, i -> pair(2L * i, 0)))
        .and("two columns", (random, n) -> ticks(range, random, n, i -> pair(i % 2, 2L * i)))
        .and(
            "a cross",
            (random, n) ->
                ticks(range, random, n, i -> i % 2 == 0 ? pair(n, 2L * i + 1) : pair(2L * i, n)))
        .and(
            "a lattice",
            (random, n) -> ticks(range, random, n, i -> pair(i / side(n), i % side(n))))
        .and("a circle", (random, n) -> shuffled(random, n, i -> onCircle(range, i, n)))
        .and("a cluster and a stray", (random, n) -> cluster(range, random, n));
  }

  private static int[] pair(long first, long second) {
    return new int[] {(int) first, (int) second};
  }

  private static int side(int n) {
    return (int) Math.ceil(Math.sqrt(n));
  }

  private static int[][] each(int n, IntFunction<int[]> pair) {
    return IntStream.range(0, n).mapToObj(pair).toArray(int[][]::new);
  }

  private static int[][] shuffled(Random random, int n, IntFunction<int[]> pair) {
    int[] ranks = Sequences.ranks(random, n);
    return each(n, i -> pair.apply(ranks[i]));
  }

  private static int[][] anyPairs(Range range, Random random, int n) {
    long[] firsts = range.draw(random, n);
    long[] seconds = range.draw(random, n);
    return each(n, i -> pair(firsts[i], seconds[i]));
  }

  /** Shuffles pairs of numbers up to 2n + 3, and fits them into the range. */
  private static int[][] ticks(Range range, Random random, int n, IntFunction<int[]> pair) {
    long count = 2L * n + 4;
    Range near = range.nearZero(count - 1);
    int[][] pairs = shuffled(random, n, pair);
    return each(n, i -> pair(near.at(pairs[i][0], count), near.at(pairs[i][1], count)));
  }

  private static int[] ordered(int[] ends, Range range) {
    long start = Math.min(Math.min(ends[0], ends[1]), range.most() - 1);
    return pair(start, Math.max(Math.max(ends[0], ends[1]), start + 1));
  }

  private static int[] onCircle(Range range, int i, int n) {
    double radius = range.span() / 2.0;
    double angle = 2 * Math.PI * i / n;
    return pair(
        range.clamp(range.least() + Math.round(radius * (1 + StrictMath.cos(angle)))),
        range.clamp(range.least() + Math.round(radius * (1 + StrictMath.sin(angle)))));
  }

  private static int[][] cluster(Range range, Random random, int n) {
    Range corner = new Range(range.least(), range.clamp(range.least() + 4L * n));
    int[][] points = anyPairs(corner, random, n);
    if (n > 0) {
      points[n - 1] = pair(range.most(), range.most());
    }
    return points;
  }
}
