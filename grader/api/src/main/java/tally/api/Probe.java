package tally.api;

import java.util.Comparator;
import java.util.function.BinaryOperator;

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
      return order.compare(first, second);
    };
  }

  public static <T> BinaryOperator<T> operator(BinaryOperator<T> operator) {
    return (first, second) -> {
      hit();
      return operator.apply(first, second);
    };
  }
}
