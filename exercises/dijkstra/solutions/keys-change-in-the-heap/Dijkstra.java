import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Queues a vertex again, but its old entry now has a lower key and breaks the order of the heap. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] best = new long[g.vertexCount()];
    Arrays.fill(best, Long.MAX_VALUE);
    best[source] = 0;
    boolean[] settled = new boolean[best.length];
    PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.comparingLong(v -> best[v]));
    queue.add(source);
    while (!queue.isEmpty()) {
      int nearest = queue.remove();
      if (!settled[nearest]) {
        settled[nearest] = true;
        for (Edge edge : g.edgesFrom(nearest)) {
          long known = best[edge.to()];
          best[edge.to()] = Math.min(known, best[nearest] + edge.weight());
          if (best[edge.to()] < known) {
            queue.add(edge.to());
          }
        }
      }
    }
    return best;
  }
}
