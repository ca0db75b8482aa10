import java.util.Arrays;
import java.util.List;

/** Returns whatever n - 1 rounds leave. */
public class BellmanFord {
  public static long[] distances(int n, List<Edge> edges, int source) {
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    for (int round = 1; round < n; round++) {
      for (Edge edge : edges) {
        if (distance[edge.from()] != Long.MAX_VALUE
            && distance[edge.from()] + edge.weight() < distance[edge.to()]) {
          distance[edge.to()] = distance[edge.from()] + edge.weight();
        }
      }
    }
    return distance;
  }
}
