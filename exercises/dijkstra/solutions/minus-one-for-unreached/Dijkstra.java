import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Reports a vertex that cannot be reached as -1. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(entry -> entry[1]));
    queue.add(new long[] {source, 0});
    while (!queue.isEmpty()) {
      long[] nearest = queue.poll();
      int v = (int) nearest[0];
      if (nearest[1] > distance[v]) continue;
      for (Edge edge : g.edgesFrom(v)) {
        if (distance[v] + edge.weight() < distance[edge.to()]) {
          distance[edge.to()] = distance[v] + edge.weight();
          queue.add(new long[] {edge.to(), distance[edge.to()]});
        }
      }
    }
    Arrays.setAll(distance, v -> distance[v] == Long.MAX_VALUE ? -1 : distance[v]);
    return distance;
  }
}
