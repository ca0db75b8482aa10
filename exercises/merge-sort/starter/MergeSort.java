import java.util.Comparator;

public class MergeSort {
  /** Puts a in order. Items that compare equal keep their relative positions. */
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    throw new UnsupportedOperationException("MergeSort.sort is not written yet");
  }
}
