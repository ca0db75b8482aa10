package tally.reference;

import java.util.Comparator;

/**
 * Sorts by sorting each half and merging the two.
 *
 * <p>A merge of n items makes at most n - 1 comparisons, so the worst case is C(n) = 2C(n/2) + n -
 * 1, which is n lg n - n + 1 for a power of two. The sort is stable. It takes Θ(n log n) steps and
 * one buffer of n slots, which every merge shares.
 */
public final class MergeSort {
  private MergeSort() {}

  /** Puts {@code a} in order. Items that compare equal keep their relative positions. */
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    sort(a, a.clone(), 0, a.length, order);
  }

  private static <T> void sort(T[] a, T[] buffer, int from, int to, Comparator<? super T> order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(a, buffer, from, middle, order);
    sort(a, buffer, middle, to, order);
    merge(a, buffer, from, middle, to, order);
  }

  /** Merges the sorted runs a[from, middle) and a[middle, to). A tie goes to the left run. */
  static <T> void merge(
      T[] a, T[] buffer, int from, int middle, int to, Comparator<? super T> order) {
    System.arraycopy(a, from, buffer, from, to - from);
    int left = from;
    int right = middle;
    for (int next = from; next < to; next++) {
      boolean takeLeft =
          right == to || (left < middle && order.compare(buffer[left], buffer[right]) <= 0);
      a[next] = takeLeft ? buffer[left++] : buffer[right++];
    }
  }
}
