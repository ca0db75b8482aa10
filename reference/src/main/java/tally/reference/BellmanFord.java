package tally.reference;

import java.util.Arrays;
import java.util.List;

/**
 * Finds shortest paths, with weights of either sign, by relaxing every edge in rounds.
 *
 * <p>After k rounds every shortest path of k edges is known. None has more than V - 1, so a change
 * in round V shows a negative cycle. It takes O(VE) steps and O(V) memory.
 */
public final class BellmanFord {
  private BellmanFord() {}

  /**
   * The distance to each of the n vertices, or {@code Long.MAX_VALUE} where there is no path.
   *
   * @throws IllegalArgumentException if a negative cycle can be reached from the source
   */
  public static long[] distances(int n, List<Edge> edges, int source) {
    long[] distance = new long[n];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    for (int round = 1; round <= n; round++) {
      if (!relaxAll(edges, distance)) {
        return distance;
      }
    }
    throw new IllegalArgumentException("A negative cycle can be reached from vertex " + source);
  }

  /** Returns whether any distance fell. */
  private static boolean relaxAll(List<Edge> edges, long[] distance) {
    boolean fell = false;
    for (Edge edge : edges) {
      long from = distance[edge.from()];
      if (from != Long.MAX_VALUE && from + edge.weight() < distance[edge.to()]) {
        distance[edge.to()] = from + edge.weight();
        fell = true;
      }
    }
    return fell;
  }
}
