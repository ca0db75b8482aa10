import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes an edge between two vertices that it has seen for a cycle. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    edges.sort(Comparator.comparingInt(Edge::weight));
    boolean[] seen = new boolean[n];
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges) {
      if (seen[edge.from()] && seen[edge.to()]) continue;
      seen[edge.from()] = true;
      seen[edge.to()] = true;
      tree.add(edge);
    }
    return tree;
  }
}
