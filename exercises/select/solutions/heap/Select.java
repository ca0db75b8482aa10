import java.util.Collections;
import java.util.PriorityQueue;

/** Keeps the k + 1 smallest items in a heap. */
public class Select {
  public static int kthSmallest(int[] a, int k) {
    PriorityQueue<Integer> smallest = new PriorityQueue<>(Collections.reverseOrder());
    for (int item : a) {
      smallest.add(item);
      if (smallest.size() > k + 1) smallest.poll();
    }
    return smallest.peek();
  }
}
