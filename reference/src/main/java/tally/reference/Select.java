package tally.reference;

import java.util.Random;

/**
 * Selects by splitting around a random item into smaller, equal and larger, and going on in the one
 * part that holds the answer.
 *
 * <p>On every input it expects O(n) steps, since a split keeps three quarters of the items on
 * average at most. It works in place.
 */
public final class Select {
  private Select() {}

  /** The item that would be at index k if {@code a} were sorted. It reorders the array. */
  public static int kthSmallest(int[] a, int k) {
    return select(a, 0, a.length, k, new Random());
  }

  private static int select(int[] a, int from, int to, int k, Random random) {
    int splitter = a[from + random.nextInt(to - from)];
    // Smaller items are in [from, equal), equal ones in [equal, next), larger ones in [larger, to).
    int equal = from;
    int next = from;
    int larger = to;
    while (next < larger) {
      if (a[next] < splitter) {
        swap(a, equal++, next++);
      } else if (a[next] > splitter) {
        swap(a, next, --larger);
      } else {
        next++;
      }
    }
    if (k < equal) {
      return select(a, from, equal, k, random);
    }
    return k < larger ? splitter : select(a, larger, to, k, random);
  }

  private static void swap(int[] a, int i, int j) {
    int item = a[i];
    a[i] = a[j];
    a[j] = item;
  }
}
