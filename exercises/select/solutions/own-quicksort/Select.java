import java.util.Random;

/** Recurses into both parts, and so sorts the whole array. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    sort(a, 0, a.length - 1, new Random());
    return a[k];
  }

  private static void sort(int[] a, int low, int high, Random random) {
    if (low >= high) return;
    int splitter = a[low + random.nextInt(high - low + 1)];
    int i = low;
    int j = high;
    while (i <= j) {
      while (a[i] < splitter) i++;
      while (a[j] > splitter) j--;
      if (i <= j) {
        int item = a[i];
        a[i++] = a[j];
        a[j--] = item;
      }
    }
    sort(a, low, j, random);
    sort(a, i, high, random);
  }
}
