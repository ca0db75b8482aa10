import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Compares weights by subtracting them, which overflows. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    edges.sort((e, f) -> e.weight() - f.weight());
    int[] parent = new int[n];
    Arrays.setAll(parent, v -> v);
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges) {
      int a = find(parent, edge.from());
      int b = find(parent, edge.to());
      if (a == b) continue;
      parent[a] = b;
      tree.add(edge);
    }
    return tree;
  }

  private static int find(int[] parent, int v) {
    if (parent[v] != v) parent[v] = find(parent, parent[v]);
    return parent[v];
  }
}
