/** Splits around the first item, which is quadratic on a sorted array. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    int low = 0;
    int high = a.length - 1;
    while (low < high) {
      int splitter = a[low];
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
