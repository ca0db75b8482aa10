import java.util.Random;

/** A loop with a random splitter, whose two scans both stop at equal items. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    Random random = new Random();
    int low = 0;
    int high = a.length - 1;
    while (low < high) {
      int splitter = a[low + random.nextInt(high - low + 1)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (a[i] < splitter) i++;
        while (a[j] > splitter) j--;
        if (i <= j) swap(a, i++, j--);
      }
      if (j < k) low = i;
      if (k < i) high = j;
    }
    return a[k];
  }

  private static void swap(int[] a, int i, int j) {
    int item = a[i];
    a[i] = a[j];
    a[j] = item;
  }
}
