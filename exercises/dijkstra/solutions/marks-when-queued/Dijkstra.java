import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Takes the first path found to a vertex for the shortest. */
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
      for (Edge edge : g.edgesFrom(v)) {
        if (distance[edge.to()] == Long.MAX_VALUE) {
          distance[edge.to()] = distance[v] + edge.weight();
          queue.add(new long[] {edge.to(), distance[edge.to()]});
        }
      }
    }
    return distance;
  }
}
