import java.util.Comparator;

public class BinarySearch {
  /** Any index at which the item compares equal to key, or -1 if there is none. */
  public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
    throw new UnsupportedOperationException("BinarySearch.indexOf is not written yet");
  }
}
