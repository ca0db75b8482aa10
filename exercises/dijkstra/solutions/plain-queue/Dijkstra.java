import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** First in, first out: fast on random graphs, but O(VE). */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    Queue<Integer> queue = new ArrayDeque<>(List.of(source));
    boolean[] queued = new boolean[distance.length];
    while (!queue.isEmpty()) {
      int v = queue.poll();
      queued[v] = false;
      for (Edge edge : g.edgesFrom(v)) {
        if (distance[v] + edge.weight() < distance[edge.to()]) {
          distance[edge.to()] = distance[v] + edge.weight();
          if (!queued[edge.to()]) queue.add(edge.to());
          queued[edge.to()] = true;
        }
      }
    }
    return distance;
  }
}
