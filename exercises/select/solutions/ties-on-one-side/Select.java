import java.util.Random;

/** Puts all items equal to the splitter on one side, which is quadratic when all are equal. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    Random random = new Random();
    int low = 0;
    int high = a.length - 1;
    while (true) {
      swap(a, high, low + random.nextInt(high - low + 1));
      int place = low;
      for (int i = low; i < high; i++) {
        if (a[i] < a[high]) swap(a, i, place++);
      }
      swap(a, place, high);
      if (place == k) return a[k];
      if (place < k) low = place + 1;
      else high = place - 1;
    }
  }

  private static void swap(int[] a, int i, int j) {
    int item = a[i];
    a[i] = a[j];
    a[j] = item;
  }
}
