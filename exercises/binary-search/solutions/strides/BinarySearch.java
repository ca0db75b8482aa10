import java.util.Comparator;

/** Jumps √n items at a time, and then walks back. */
public class BinarySearch {
  public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
    int jump = (int) Math.sqrt(sorted.length) + 1;
    int at = 0;
    while (at < sorted.length && order.compare(sorted[at], key) < 0) at += jump;
    for (int i = Math.min(at, sorted.length - 1); i >= 0 && i > at - jump; i--) {
      if (order.compare(sorted[i], key) == 0) return i;
    }
    return -1;
  }
}
