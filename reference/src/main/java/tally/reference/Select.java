package tally.reference;

import java.util.Random;

/**
 * Selects by splitting around a random item, and going on in the one part that holds the answer.
 *
 * <p>On every input it expects O(n) steps, since on average a split leaves three quarters of the
 * items at most. Both scans stop at items equal to the splitter, so equal items split evenly. It
 * works in place.
 */
public final class Select {
  private Select() {}

  /** The item that would be at index k if {@code a} were sorted. It reorders the array. */
  public static int kthSmallest(int[] a, int k) {
    return select(a, 0, a.length - 1, k, new Random());
  }

  private static int select(int[] a, int first, int last, int k, Random random) {
    int splitter = a[first + random.nextInt(last - first + 1)];
    // No item before i is larger than the splitter, and none after j is smaller.
    int i = first;
    int j = last;
    while (i <= j) {
      while (a[i] < splitter) {
        i++;
      }
      while (a[j] > splitter) {
        j--;
      }
      if (i <= j) {
        swap(a, i++, j--);
      }
    }
    if (k <= j) {
      return select(a, first, j, k, random);
    }
    return k < i ? splitter : select(a, i, last, k, random);
  }

  private static void swap(int[] a, int i, int j) {
    int item = a[i];
    a[i] = a[j];
    a[j] = item;
  }
}
