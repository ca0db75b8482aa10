import java.util.Arrays;
import java.util.Comparator;

public class BinarySearch {
  public static <T> int indexOf(T[] sorted, T key, Comparator<? super T> order) {
    return Arrays.asList(sorted).indexOf(key);
  }
}
