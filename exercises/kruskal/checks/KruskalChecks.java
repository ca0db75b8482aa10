package tally.reference;

import static org.junit.jupiter.api.Assertions.fail;
import static tally.api.Generators.GraphTrait.CONNECTED;
import static tally.api.Generators.GraphTrait.UNDIRECTED;
import static tally.api.Growth.Order.lg;
import static tally.api.Metric.STEPS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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

  private static final Generator<Network> DISTINCT =
      Network.weighing(1, 100_000, UNDIRECTED, CONNECTED).with(KruskalChecks::ranked);

  @Test
  @Points(3)
  void findsALightestTree(Inputs inputs) {
    inputs.forEach(List.of(Network.of(4, 0, 0, 3, 4, 0, 1, 1, 2, 3, 2, 1, 2, 3)), TREE);
    inputs.sizes(2, 20).count(80).forAll(DISTINCT, TREE);
  }

  @Test
  @Points(1)
  void handlesEqualWeights(Inputs inputs) {
    inputs.sizes(3, 16).count(40).forAll(Network.weighing(1, 3, UNDIRECTED, CONNECTED), TREE);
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
        DISTINCT
            .and("a chain, then edges to its end", (random, n) -> chain(n, false))
            .and("a chain, then edges from its end", (random, n) -> chain(n, true));
    Order<Network> bound =
        Order.<Network>of("E log E", g -> g.edges().size() * lg(g.edges().size()))
            .withSize("V", Network::n)
            .withSize("E", g -> g.edges().size())
            .versus("V²", g -> (double) g.n() * g.n());
    ladder.sizes(16, 2048).climb(graphs, TREE).assertComplexity(STEPS, bound);
  }

  /** Numbers the edges from the lightest, so that no two weigh the same, and shuffles them. */
  private static Network ranked(Random random, Network g) {
    List<Edge> edges = new ArrayList<>();
    g.edges().stream()
        .sorted(Comparator.comparingInt(Edge::weight))
        .forEach(edge -> edges.add(new Edge(edge.from(), edge.to(), edges.size() + 1)));
    Collections.shuffle(edges, random);
    return new Network(g.n(), edges, 0);
  }

  /**
   * Builds a chain with no long search, and then searches from each of its vertices. The heaviest
   * edge is needed, so that no solution can stop before those searches.
   */
  private static Network chain(int n, boolean turned) {
    List<Edge> edges = new ArrayList<>();
    int end = n - 2;
    IntStream.range(0, end).forEach(v -> edges.add(new Edge(v + 1, v, 1 + v)));
    IntStream.range(0, end - 1).forEach(v -> edges.add(new Edge(v, end, n + v)));
    edges.add(new Edge(end, n - 1, 2 * n));
    edges.replaceAll(edge -> turned ? new Edge(edge.to(), edge.from(), edge.weight()) : edge);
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
