package tally.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Finds shortest paths by always going on from the nearest vertex that is not yet finished.
 *
 * <p>It takes O((V + E) log V) steps and O(V + E) memory. A vertex is queued again when its
 * distance falls, and its older entries are skipped. Weights must not be negative.
 */
public final class Dijkstra {
  private record Entry(int vertex, long distance) {}

  private Dijkstra() {}

  /** The distance to each vertex, or {@code Long.MAX_VALUE} where there is no path. */
  public static long[] distances(Graph g, int source) {
    long[] distance = new long[g.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    distance[source] = 0;
    PriorityQueue<Entry> queue = new PriorityQueue<>(Comparator.comparingLong(Entry::distance));
    queue.add(new Entry(source, 0));
    while (!queue.isEmpty()) {
      Entry nearest = queue.remove();
      if (nearest.distance() > distance[nearest.vertex()]) {
        continue;
      }
      for (Edge edge : g.edgesFrom(nearest.vertex())) {
        long through = nearest.distance() + edge.weight();
        if (through < distance[edge.to()]) {
          distance[edge.to()] = through;
          queue.add(new Entry(edge.to(), through));
        }
      }
    }
    return distance;
  }
}
