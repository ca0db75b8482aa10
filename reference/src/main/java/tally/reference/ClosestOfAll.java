package tally.reference;

import java.util.function.ToDoubleBiFunction;

/**
 * Finds the least distance among items by measuring each pair once: n(n - 1)/2 distances.
 *
 * <p>When distances are arbitrary nothing does better, since a pair that was not measured could
 * have been the closest. The faster methods all rest on geometry.
 */
public final class ClosestOfAll {
  private ClosestOfAll() {}

  /** The least of a symmetric distance, or positive infinity for fewer than two items. */
  public static <T> double distance(T[] items, ToDoubleBiFunction<T, T> distance) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < items.length; i++) {
      for (int j = i + 1; j < items.length; j++) {
        least = Math.min(least, distance.applyAsDouble(items[i], items[j]));
      }
    }
    return least;
  }
}
