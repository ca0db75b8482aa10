package tally.reference;

import java.util.Comparator;
import java.util.Random;

/**
 * Sorts by splitting around a random item into smaller, equal and larger, then sorting the ends.
 *
 * <p>On every input it expects at most 2n ln n comparisons and a depth of O(log n). Items equal to
 * the splitter are finished at once, so n equal items take n - 1 comparisons. The sort is in place
 * and is not stable.
 */
public final class QuickSort {
  private QuickSort() {}

  /** Puts {@code a} in order. */
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    sortRange(a, 0, a.length, order, new Random());
  }

  static <T> void sortRange(T[] a, int from, int to, Comparator<? super T> order, Random random) {
    if (to - from < 2) {
      return;
    }
    swap(a, from, from + random.nextInt(to - from));
    T splitter = a[from];
    // Smaller items are in [from, equal), equal ones in [equal, next), larger ones in [larger, to).
    int equal = from;
    int next = from + 1;
    int larger = to;
    while (next < larger) {
      int side = order.compare(a[next], splitter);
      if (side < 0) {
        swap(a, equal++, next++);
      } else if (side > 0) {
        swap(a, next, --larger);
      } else {
        next++;
      }
    }
    sortRange(a, from, equal, order, random);
    sortRange(a, larger, to, order, random);
  }

  private static <T> void swap(T[] a, int i, int j) {
    T item = a[i];
    a[i] = a[j];
    a[j] = item;
  }
}
