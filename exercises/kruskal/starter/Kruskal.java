import java.util.List;

public class Kruskal {
  /** The n - 1 edges of a lightest tree that joins all n vertices. */
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    throw new UnsupportedOperationException("Kruskal.spanningTree is not written yet");
  }
}
