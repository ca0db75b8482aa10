import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeSet;

/** Lowers a key by taking the vertex out of a search tree and putting it back. */
public class Dijkstra {
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    TreeSet<Integer> queue =
        new TreeSet<>(Comparator.<Integer>comparingLong(v -> distance[v]).thenComparing(v -> v));
    queue.add(source);
    while (!queue.isEmpty()) {
      int v = queue.pollFirst();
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
