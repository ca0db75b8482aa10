package tally.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds a lightest spanning tree by taking edges from light to heavy, unless they close a cycle.
 *
 * <p>It takes O(E log E) steps, nearly all in the sort, and O(V + E) memory.
 */
public final class Kruskal {
  private Kruskal() {}

  /** The n - 1 edges of a lightest tree that spans a connected, undirected graph. */
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    List<Edge> lightestFirst = new ArrayList<>(edges);
    lightestFirst.sort(Comparator.comparingInt(Edge::weight));
    UnionFind components = new UnionFind(n);
    List<Edge> tree = new ArrayList<>();
    for (Edge edge : lightestFirst) {
      if (!components.connected(edge.from(), edge.to())) {
        components.union(edge.from(), edge.to());
        tree.add(edge);
      }
    }
    return tree;
  }
}
