package tally.worker.runtime.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tally.worker.runtime.meter.LateCalls.Call;

/**
 * Tells whether a stopped recursion is exponential: its calls multiply from level to level while
 * its arguments only count. A divide and conquer multiplies its calls too, but it divides a size.
 */
final class ExponentialCalls {
  private static final int FEWEST_CALLS = 1000;
  private static final int FEWEST_LEVELS = 4;

  /** Calls that are a power of the size cannot shrink by this factor within so few levels. */
  private static final int SHRINKAGE = 32;

  private static final int WITHIN_LEVELS = 16;
  private static final double LEAST_FACTOR = 1.2;

  /** No input that fits in memory can be halved this often. */
  private static final int DEEPER_THAN_HALVING = 28;

  private final List<Call> path;
  private final int height;

  private ExponentialCalls(List<Call> path, int height) {
    this.path = path;
    this.height = height;
  }

  /** {@code height} is how deep the whole recursion went. */
  static boolean seenIn(LateCalls late, int height) {
    List<Call> path = late.heaviestPath();
    return path.stream()
        .map(call -> call.method)
        .distinct()
        .map(method -> path.stream().filter(it -> it.method == method && it.calls > 2).toList())
        .map(calls -> new ExponentialCalls(calls, height))
        .anyMatch(calls -> calls.multiply() && calls.onlyCount());
  }

  private boolean multiply() {
    if (path.size() <= FEWEST_LEVELS || path.get(0).calls < FEWEST_CALLS) {
      return false;
    }
    int last = Math.min(WITHIN_LEVELS, path.size() - 1);
    long multiplying =
        IntStream.range(0, last)
            .filter(at -> path.get(at).calls >= LEAST_FACTOR * path.get(at + 1).calls)
            .count();
    return multiplying >= FEWEST_LEVELS && path.get(0).calls >= SHRINKAGE * path.get(last).calls;
  }

  private boolean onlyCount() {
    List<long[]> values = new ArrayList<>();
    for (int index = 0; index < path.get(0).arguments.length; index++) {
      int argument = index;
      long[] down = path.stream().mapToLong(call -> call.arguments[argument]).toArray();
      if (Arrays.stream(down).noneMatch(value -> value == TracedCall.UNSIZED)) {
        values.add(down);
      }
    }
    List<long[]> counters = new ArrayList<>(values);
    List<long[]> sizes = new ArrayList<>(values);
    for (int first = 0; first < values.size(); first++) {
      for (long[] second : values.subList(first + 1, values.size())) {
        long[] gap = combined(values.get(first), second, -1);
        counters.add(combined(values.get(first), second, 1));
        counters.add(gap);
        sizes.add(gap);
      }
    }
    // A counter that rises may be no more than the depth of a divide and conquer.
    boolean mayRise = height >= DEEPER_THAN_HALVING || values.stream().anyMatch(this::setsHeight);
    return sizes.stream().noneMatch(ExponentialCalls::isDivided)
        && counters.stream().anyMatch(it -> runsOut(it) || (mayRise && counts(it, 1)));
  }

  /** Whether this is a fixed length that an index or two run along, one step for each level. */
  private boolean setsHeight(long[] values) {
    long length = values[0];
    return Arrays.stream(values).allMatch(value -> value == length)
        && height >= length / 2
        && height <= 2 * length + 2;
  }

  private static boolean runsOut(long[] values) {
    return counts(values, -1) && values[values.length - 1] <= values[0] * 0.75;
  }

  /** Whether each level moves the value the same way: by 1 or 2, or always by one amount. */
  private static boolean counts(long[] values, int direction) {
    long[] moves =
        IntStream.range(1, values.length)
            .mapToLong(at -> direction * (values[at] - values[at - 1]))
            .toArray();
    return Arrays.stream(moves).allMatch(move -> move == 1 || move == 2)
        || Arrays.stream(moves).allMatch(move -> move > 0 && move == moves[0]);
  }

  private static boolean isDivided(long[] sizes) {
    return sizes[0] >= 16
        && IntStream.range(1, FEWEST_LEVELS)
            .allMatch(at -> sizes[at] > 0 && sizes[at] <= 0.75 * sizes[at - 1]);
  }

  private static long[] combined(long[] one, long[] other, int sign) {
    return IntStream.range(0, one.length)
        .mapToLong(at -> Math.abs(one[at] + sign * other[at]))
        .toArray();
  }
}
