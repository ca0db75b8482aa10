import java.util.Arrays;
import java.util.List;

/** Stands a large number in for infinity, so cycles out of reach count too. */
public class BellmanFord {
  public static long[] distances(int n, List<Edge> edges, int source) {
    long far = Long.MAX_VALUE / 2;
    long[] distance = new long[n];
    Arrays.fill(distance, far);
    distance[source] = 0;
    for (int round = 1; round <= n; round++) {
      for (Edge edge : edges) {
        if (distance[edge.from()] + edge.weight() < distance[edge.to()]) {
          if (round == n) throw new IllegalArgumentException("negative cycle");
          distance[edge.to()] = distance[edge.from()] + edge.weight();
        }
      }
    }
    Arrays.setAll(distance, v -> distance[v] == far ? Long.MAX_VALUE : distance[v]);
    return distance;
  }
}
