import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Links the smaller tree under the larger, and compresses nothing. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    edges.sort(Comparator.comparingInt(Edge::weight));
    int[] parent = new int[n];
    Arrays.setAll(parent, v -> v);
    int[] size = new int[n];
    Arrays.fill(size, 1);
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : edges) {
      int a = find(parent, edge.from());
      int b = find(parent, edge.to());
      if (a == b) continue;
      int larger = size[a] < size[b] ? b : a;
      size[larger] = size[a] + size[b];
      parent[a] = larger;
      parent[b] = larger;
      tree.add(edge);
    }
    return tree;
  }

  private static int find(int[] parent, int v) {
    while (parent[v] != v) v = parent[v];
    return v;
  }
}
