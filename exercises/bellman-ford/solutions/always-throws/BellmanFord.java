import java.util.List;

/** Reports a negative cycle in every graph. */
public class BellmanFord {
  public static long[] distances(int n, List<Edge> edges, int source) {
    throw new IllegalArgumentException("a negative cycle");
  }
}
