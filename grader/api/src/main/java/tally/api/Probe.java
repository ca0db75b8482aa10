package tally.api;

import java.util.Comparator;
import java.util.function.BinaryOperator;
import tally.api.shapes.Adversary;

/** Counts a solution's calls to what a check hands it, as {@link Metric#PROBES}. */
public final class Probe {
  // A worker runs one check at a time, on one thread.
  private static long hits;

  private Probe() {}

  /** Counts one call. Use it inside any other kind of function that you hand in. */
  public static void hit() {
    hits++;
  }

  /** A running total, which only ever grows: subtract an earlier reading from a later one. */
  public static long hits() {
    return hits;
  }

  public static <T> Comparator<T> comparator(Comparator<? super T> order) {
    return (first, second) -> {
      hit();
      return Adversary.isOpposing() ? opposed(order, first, second) : order.compare(first, second);
    };
  }

  @SuppressWarnings("unchecked") // The items are Integers, so their values may stand for them.
  private static <T> int opposed(Comparator<? super T> order, T first, T second) {
    int[] values =
        first instanceof Integer one && second instanceof Integer other
            ? Adversary.valuesOf(one, other)
            : null;
    return values == null
        ? order.compare(first, second)
        : order.compare((T) Integer.valueOf(values[0]), (T) Integer.valueOf(values[1]));
  }

  public static <T> BinaryOperator<T> operator(BinaryOperator<T> operator) {
    return (first, second) -> {
      hit();
      return operator.apply(first, second);
    };
  }
}
