import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** Relaxes only the edges of vertices whose distance fell, and counts the edges on each path. */
public class BellmanFord {
  public static long[] distances(int n, List<Edge> edges, int source) {
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    List<List<Edge>> out = new ArrayList<>();
    for (int v = 0; v < n; v++) out.add(new ArrayList<>());
    for (Edge edge : edges) out.get(edge.from()).add(edge);
    int[] length = new int[n];
    boolean[] queued = new boolean[n];
    Queue<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int v = queue.poll();
      queued[v] = false;
      for (Edge edge : out.get(v)) {
        int w = edge.to();
        if (distance[v] + edge.weight() < distance[w]) {
          distance[w] = distance[v] + edge.weight();
          length[w] = length[v] + 1;
          if (length[w] >= n) throw new IllegalArgumentException("negative cycle");
          if (!queued[w]) queue.add(w);
          queued[w] = true;
        }
      }
    }
    return distance;
  }
}
