import java.util.Arrays;
import java.util.List;

/** Tries every pair of vertices in each round. */
public class BellmanFord {
  public static long[] distances(int n, List<Edge> edges, int source) {
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    long[][] weight = new long[n][n];
    for (long[] row : weight) Arrays.fill(row, Long.MAX_VALUE);
    for (Edge edge : edges) {
      weight[edge.from()][edge.to()] = Math.min(weight[edge.from()][edge.to()], edge.weight());
    }
    for (int round = 1; round <= n; round++) {
      for (int v = 0; v < n; v++) {
        for (int w = 0; w < n; w++) {
          if (weight[v][w] == Long.MAX_VALUE || distance[v] == Long.MAX_VALUE) continue;
          if (distance[v] + weight[v][w] < distance[w]) {
            if (round == n) throw new IllegalArgumentException("negative cycle");
            distance[w] = distance[v] + weight[v][w];
          }
        }
      }
    }
    return distance;
  }
}
