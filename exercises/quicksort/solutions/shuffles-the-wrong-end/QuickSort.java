import java.util.Comparator;

/** Swaps a random item to the front, but splits at the last one. */
public class QuickSort {
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    sort(a, 0, a.length - 1, order);
  }

  private static <T> void sort(T[] a, int lo, int hi, Comparator<? super T> order) {
    if (lo >= hi) return;
    swap(a, lo, lo + (int) (Math.random() * (hi - lo + 1)));
    T splitter = a[hi];
    int lt = lo, gt = hi, i = lo;
    while (i <= gt) {
      int side = order.compare(a[i], splitter);
      if (side < 0) swap(a, lt++, i++);
      else if (side > 0) swap(a, i, gt--);
      else i++;
    }
    sort(a, lo, lt - 1, order);
    sort(a, gt + 1, hi, order);
  }

  private static <T> void swap(T[] a, int i, int j) {
    T held = a[i];
    a[i] = a[j];
    a[j] = held;
  }
}
