package tally.reference;

import java.util.Comparator;

/**
 * Finds a key in a sorted array by discarding half of it with each comparison.
 *
 * <p>T(n) = T(n/2) + Θ(1): at most ⌊lg n⌋ + 1 comparisons, and nothing is copied.
 */
public final class BinarySearch {
  private BinarySearch() {}

  /** Any index at which the item compares equal to {@code key}, or -1 if there is none. */
  public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
    return search(sorted, key, 0, sorted.length, order);
  }

  private static <T> int search(T[] sorted, T key, int from, int to, Comparator<? super T> order) {
    if (from == to) {
      return -1;
    }
    int middle = (from + to) >>> 1;
    int side = order.compare(key, sorted[middle]);
    if (side == 0) {
      return middle;
    }
    return side < 0
        ? search(sorted, key, from, middle, order)
        : search(sorted, key, middle + 1, to, order);
  }
}
