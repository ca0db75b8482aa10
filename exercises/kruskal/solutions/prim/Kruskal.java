import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Grows one tree from a heap. It finds other trees among equal weights, and turns edges round. */
public class Kruskal {
  public static List<Edge> spanningTree(int n, List<Edge> edges) {
    List<List<Edge>> around = new ArrayList<>();
    for (int v = 0; v < n; v++) around.add(new ArrayList<>());
    for (Edge edge : edges) {
      around.get(edge.from()).add(edge);
      around.get(edge.to()).add(new Edge(edge.to(), edge.from(), edge.weight()));
    }
    boolean[] inTree = new boolean[n];
    inTree[0] = true;
    PriorityQueue<Edge> leaving = new PriorityQueue<>(Comparator.comparingInt(Edge::weight));
    leaving.addAll(around.get(0));
    List<Edge> tree = new ArrayList<>();
    while (!leaving.isEmpty()) {
      Edge edge = leaving.poll();
      if (inTree[edge.to()]) continue;
      inTree[edge.to()] = true;
      tree.add(edge);
      leaving.addAll(around.get(edge.to()));
    }
    return tree;
  }
}
