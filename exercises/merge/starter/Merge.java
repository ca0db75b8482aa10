import java.util.Comparator;

public class Merge {
  /** Fills into with the items of both arrays, in order. A tie goes to left. */
  public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
    throw new UnsupportedOperationException("Merge.merge is not written yet");
  }
}
