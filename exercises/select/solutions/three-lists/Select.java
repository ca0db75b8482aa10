import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Deals the items into new lists of the smaller and the larger, around a random splitter. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    return select(Arrays.stream(a).boxed().toList(), k);
  }

  private static int select(List<Integer> items, int k) {
    int splitter = items.get((int) (Math.random() * items.size()));
    List<Integer> smaller = new ArrayList<>();
    List<Integer> larger = new ArrayList<>();
    for (int item : items) {
      if (item < splitter) smaller.add(item);
      if (item > splitter) larger.add(item);
    }
    if (k < smaller.size()) return select(smaller, k);
    int notLarger = items.size() - larger.size();
    return k < notLarger ? splitter : select(larger, k - notLarger);
  }
}
