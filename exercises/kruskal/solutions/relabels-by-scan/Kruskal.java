import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Looks at every vertex for each union. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    edges.sort(Comparator.comparingInt(Edge::weight));
    int[] label = new int[n];
    Arrays.setAll(label, v -> v);
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges) {
      int a = label[edge.from()];
      int b = label[edge.to()];
      if (a == b) continue;
      for (int v = 0; v < n; v++) {
        if (label[v] == a) label[v] = b;
      }
      tree.add(edge);
    }
    return tree;
  }
}
