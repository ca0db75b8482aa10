import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Lowers a key with PriorityQueue.remove, which searches the heap. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    PriorityQueue<Integer> queue = new PriorityQueue<>(Comparator.comparingLong(v -> distance[v]));
    queue.add(source);
    while (!queue.isEmpty()) {
      int v = queue.poll();
      for (Edge edge : g.edgesFrom(v)) {
        if (distance[v] + edge.weight() < distance[edge.to()]) {
          queue.remove(edge.to());
          distance[edge.to()] = distance[v] + edge.weight();
          queue.add(edge.to());
        }
      }
    }
    return distance;
  }
}
