import java.util.*;

/** Mostly the library's work: a sliding window of n numbers in a tree, a table and a queue. */
public class Main {
  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    Random random = new Random(1);
    TreeMap<Integer, Integer> counts = new TreeMap<>();
    Map<Integer, Integer> lastSeen = new HashMap<>();
    Deque<Integer> window = new ArrayDeque<>();
    long sum = 0;
    for (int i = 0; i < n; i++) {
      int next = random.nextInt(10_000);
      window.addLast(next);
      counts.merge(next, 1, Integer::sum);
      if (window.size() > 100) counts.compute(window.removeFirst(), (key, k) -> k == 1 ? null : k - 1);
      sum += counts.lastKey() - counts.firstKey() + i - lastSeen.getOrDefault(next, i);
      lastSeen.put(next, i);
    }
    System.out.println(sum);
  }
}
