import java.util.Arrays;

/** Splits around the median of the medians of fives, which is linear in the worst case. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    if (a.length <= 32) {
      Arrays.sort(a);
      return a[k];
    }
    int[] medians = new int[a.length / 5];
    for (int i = 0; i < medians.length; i++) {
      Arrays.sort(a, 5 * i, 5 * i + 5);
      medians[i] = a[5 * i + 2];
    }
    int splitter = kthSmallest(medians, medians.length / 2);
    int[] smaller = new int[a.length];
    int[] larger = new int[a.length];
    int below = 0;
    int above = 0;
    for (int item : a) {
      if (item < splitter) smaller[below++] = item;
      if (item > splitter) larger[above++] = item;
    }
    if (k < below) return kthSmallest(Arrays.copyOf(smaller, below), k);
    if (k < a.length - above) return splitter;
    return kthSmallest(Arrays.copyOf(larger, above), k - (a.length - above));
  }
}
