package tally.reference;

import java.util.Comparator;

/**
 * Merges two sorted arrays by taking the smaller of their first items, again and again.
 *
 * <p>Each comparison places one item and the last item needs none, so l and r items take at most l
 * + r - 1 comparisons and Θ(l + r) steps. The merge is stable and uses no extra memory.
 */
public final class Merge {
  private Merge() {}

  /** Fills {@code into} with the items of both arrays, in order. A tie goes to {@code left}. */
  public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
    int i = 0;
    int j = 0;
    for (int next = 0; i < left.length && j < right.length; next++) {
      into[next] = order.compare(left[i], right[j]) <= 0 ? left[i++] : right[j++];
    }
    // One of these two copies nothing.
    System.arraycopy(left, i, into, i + j, left.length - i);
    System.arraycopy(right, j, into, i + j, right.length - j);
  }
}
