import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A stable quicksort around the middle item. Only its worst case is slow. */
public class MergeSort {
  public static <T> void sort(T[] a, Comparator<? super T> order) {
    List<T> sorted = new ArrayList<>();
    append(Arrays.asList(a), order, sorted);
    sorted.toArray(a);
  }

  private static <T> void append(List<T> items, Comparator<? super T> order, List<T> sorted) {
    if (items.size() < 2) {
      sorted.addAll(items);
      return;
    }
    T splitter = items.get(items.size() / 2);
    List<List<T>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (T item : items) {
      parts.get(1 + Integer.signum(order.compare(item, splitter))).add(item);
    }
    append(parts.get(0), order, sorted);
    sorted.addAll(parts.get(1));
    append(parts.get(2), order, sorted);
  }
}
