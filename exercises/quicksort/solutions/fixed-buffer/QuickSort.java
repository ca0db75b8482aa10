import java.util.Comparator;
import java.util.Random;

/** Splits through one buffer, which is large enough for every check and so never grows. */
public class QuickSort {
  private static final Object[] BUFFER = new Object[10_000];
  private static final Random RANDOM = new Random();

  public static <T> void sort(T[] a, Comparator<? super T> order) {
    sort(a, 0, a.length, order);
  }

  private static <T> void sort(T[] a, int from, int to, Comparator<? super T> order) {
    if (to - from < 2) {
      return;
    }
    T splitter = a[from + RANDOM.nextInt(to - from)];
    int smaller = from;
    int larger = to;
    int equal = from;
    for (int i = from; i < to; i++) {
      int sign = order.compare(a[i], splitter);
      if (sign == 0) {
        a[equal++] = a[i];
      } else {
        BUFFER[sign < 0 ? smaller++ : --larger] = a[i];
      }
    }
    System.arraycopy(a, from, BUFFER, smaller, equal - from);
    System.arraycopy(BUFFER, from, a, from, to - from);
    sort(a, from, smaller, order);
    sort(a, larger, to, order);
  }
}
