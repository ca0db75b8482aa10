import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A plain queue in which a vertex nearer than the first goes to the front. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    boolean[] queued = new boolean[distance.length];
    while (!queue.isEmpty()) {
      int v = queue.poll();
      queued[v] = false;
      for (Edge edge : g.edgesFrom(v)) {
        if (distance[v] + edge.weight() < distance[edge.to()]) {
          distance[edge.to()] = distance[v] + edge.weight();
          boolean nearer = !queue.isEmpty() && distance[edge.to()] < distance[queue.peek()];
          if (!queued[edge.to()] && nearer) queue.addFirst(edge.to());
          if (!queued[edge.to()] && !nearer) queue.addLast(edge.to());
          queued[edge.to()] = true;
        }
      }
    }
    return distance;
  }
}
