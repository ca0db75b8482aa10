import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Keeps the lower vertex as the root, which is fast only on random graphs. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    edges.sort(Comparator.comparingInt(Edge::weight));
    int[] parent = new int[n];
    Arrays.setAll(parent, v -> v);
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges) {
      int a = find(parent, edge.from());
      int b = find(parent, edge.to());
      if (a == b) continue;
      parent[Math.max(a, b)] = Math.min(a, b);
      tree.add(edge);
    }
    return tree;
  }

  private static int find(int[] parent, int v) {
    while (parent[v] != v) v = parent[v];
    return v;
  }
}
