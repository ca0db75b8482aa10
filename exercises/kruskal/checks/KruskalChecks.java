package tally.reference;

import static org.junit.jupiter.api.Assertions.fail;
import static tally.api.Growth.Order.lg;
import static tally.api.Metric.STEPS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth.Order;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.Network;

class KruskalChecks {
  private static final int HUGE = Integer.MAX_VALUE;

  private static final Call<Network, List<Edge>> TREE =
      Call.of((Network g) -> Kruskal.spanningTree(g.n(), g.edges()))
          .validatedBy(KruskalChecks::requireSpanningTree)
          .comparedBy("total weight", tree -> tree.stream().mapToLong(Edge::weight).sum())
          .shownAs(g -> Source.call("Kruskal.spanningTree", g.n(), g.edges()));

  @Test
  @Points(3)
  void findsALightestTree(Inputs inputs) {
    inputs.forEach(List.of(Network.of(4, 0, 0, 3, 4, 0, 1, 1, 2, 3, 2, 1, 2, 3)), TREE);
    Generator<Network> graphs =
        Generator.<Network>of("sparse", (random, n) -> distinctWeights(random, n, n))
            .and("dense", (random, n) -> distinctWeights(random, n, n * n));
    inputs.sizes(2, 16).count(120).forAll(graphs, TREE);
  }

  @Test
  @Points(1)
  void handlesEqualWeights(Inputs inputs) {
    Generator<Network> graphs =
        Generator.of("three weights", (random, n) -> Network.connected(random, n, 3 * n, 3));
    inputs.sizes(3, 16).count(60).forAll(graphs, TREE);
  }

  @Test
  @Points(1)
  @DisplayName("handles one vertex, loops, parallel edges, and negative and huge weights")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            Network.of(1, 0),
            Network.of(2, 0, 0, 0, 1, 0, 1, 5, 1, 0, 2, 0, 1, 4),
            Network.of(3, 0, 0, 1, 0, 1, 2, -4, 0, 2, -1),
            Network.of(3, 0, 0, 1, HUGE, 1, 2, -HUGE, 0, 2, -9),
            Network.of(2, 0, 0, 1, HUGE)),
        TREE);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O(E log E)")
  void steps(Ladder ladder) {
    Generator<Network> graphs =
        Generator.of("star", KruskalChecks::star)
            .and("sparse", (random, n) -> distinctWeights(random, n, n));
    Order<Network> bound =
        Order.<Network>of("E log E", g -> g.edges().size() * lg(g.edges().size()))
            .withSize("V", Network::n)
            .withSize("E", g -> g.edges().size())
            .versus("V²", g -> (double) g.n() * g.n());
    ladder.sizes(32, 4096).climb(graphs, TREE).assertComplexity(STEPS, bound);
  }

  private static Network distinctWeights(Random random, int n, int extra) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : Network.connected(random, n, extra, 1).edges()) {
      edges.add(new Edge(edge.from(), edge.to(), edges.size() + 1));
    }
    Collections.shuffle(edges, random);
    return new Network(n, edges, 0);
  }

  /**
   * The middle vertex is joined to the higher ones in rising order, then to the lower ones in
   * falling order, from either end in turn. A link by position or by number builds a chain.
   */
  private static Network star(Random random, int n) {
    int centre = n / 2;
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i < n; i++) {
      int leaf = centre + i < n ? centre + i : n - 1 - i;
      edges.add(i % 2 == 0 ? new Edge(centre, leaf, i) : new Edge(leaf, centre, i));
    }
    Collections.shuffle(edges, random);
    return new Network(n, edges, 0);
  }

  private static void requireSpanningTree(Network g, List<Edge> tree) {
    if (tree.size() != g.n() - 1) {
      fail("its number of edges is " + tree.size() + ", and must be n - 1 = " + (g.n() - 1) + ".");
    }
    Set<Edge> known = new HashSet<>(g.edges());
    List<List<Integer>> neighbours = new ArrayList<>();
    IntStream.range(0, g.n()).forEach(v -> neighbours.add(new ArrayList<>()));
    for (Edge edge : tree) {
      if (!known.contains(edge)
          && !known.contains(new Edge(edge.to(), edge.from(), edge.weight()))) {
        fail(Source.of(edge) + " is not an edge of the graph.");
      }
      neighbours.get(edge.from()).add(edge.to());
      neighbours.get(edge.to()).add(edge.from());
    }
    boolean[] reached = new boolean[g.n()];
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      int v = open.pop();
      if (!reached[v]) {
        reached[v] = true;
        open.addAll(neighbours.get(v));
      }
    }
    for (int v = 0; v < g.n(); v++) {
      if (!reached[v]) {
        fail("its edges close a cycle, and do not join vertex " + v + " to vertex 0.");
      }
    }
  }
}
