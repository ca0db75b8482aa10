import java.util.Comparator;

public class QuickSort {
  /** Puts a in order, in place. */
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    throw new UnsupportedOperationException("QuickSort.sort is not written yet");
  }
}
