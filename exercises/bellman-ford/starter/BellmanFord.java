import java.util.List;

public class BellmanFord {
  /**
   * The distance from the source to each of the n vertices, or Long.MAX_VALUE where there is no
   * path. Throws IllegalArgumentException if a negative cycle can be reached.
   */
  public static long[] distances(int n, List<Edge> edges, int source) {
    throw new UnsupportedOperationException("BellmanFord.distances is not written yet");
  }
}
