package tally.reference;

import static tally.api.Generators.GraphTrait.CONNECTED;
import static tally.api.Metric.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Generators.GraphTrait;
import tally.api.Growth.Order;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.Network;

class BellmanFordChecks {
  private static final int HUGE = Integer.MAX_VALUE;

  private static final Call<Network, long[]> DISTANCES =
      Call.of((Network g) -> BellmanFord.distances(g.n(), g.edges(), g.source()))
          .orThrowing(IllegalArgumentException.class)
          .keepingInput()
          .shownAs(g -> Source.call("BellmanFord.distances", g.n(), g.edges(), g.source()));

  private static final Generator<Network> NO_NEGATIVE_CYCLE =
      tilted(0, CONNECTED).and("long path", (random, n) -> path(random, n, 1));

  @Test
  @Points(2)
  void findsTheDistances(Inputs inputs) {
    inputs.forEach(List.of(Network.of(4, 0, 1, 3, 1, 2, 1, -4, 0, 1, 2, 0, 2, 5)), DISTANCES);
    inputs.sizes(2, 16).count(80).forAll(NO_NEGATIVE_CYCLE, DISTANCES);
  }

  @Test
  @Points(2)
  void throwsForANegativeCycleAndForNoOther(Inputs inputs) {
    inputs.forEach(
        List.of(Network.of(3, 0, 0, 1, 1, 1, 2, 2, 2, 1, -3), Network.of(1, 0, 0, 0, -1)),
        DISTANCES);
    inputs.sizes(2, 12).count(60).forAll(withCycles(tilted(4, CONNECTED)), DISTANCES);
  }

  @Test
  @Points(1)
  @DisplayName("handles what is out of reach, one vertex, loops, parallel edges and huge weights")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            Network.of(1, 0),
            Network.of(3, 0, 1, 2, 5),
            Network.of(3, 0, 1, 2, -5),
            Network.of(3, 0, 1, 2, 2, 2, 1, -3),
            Network.of(2, 0, 0, 0, 3, 0, 1, 5, 0, 1, -2, 0, 1, 4),
            Network.of(4, 0, 0, 1, HUGE, 1, 2, HUGE, 2, 3, HUGE),
            Network.of(4, 0, 0, 1, -HUGE, 1, 2, -HUGE, 2, 3, -HUGE)),
        DISTANCES);
    inputs.sizes(2, 10).count(30).forAll(tilted(0), DISTANCES);
  }

  @Test
  @Points(4)
  @DisplayName("steps are O(VE)")
  void steps(Ladder ladder) {
    assertSteps(ladder, NO_NEGATIVE_CYCLE);
  }

  @Test
  @Points(1)
  @DisplayName("steps are O(VE) with a negative cycle too")
  void stepsToFindACycle(Ladder ladder) {
    assertSteps(ladder, withCycles(tilted(0, CONNECTED).only("random")));
  }

  private static void assertSteps(Ladder ladder, Generator<Network> graphs) {
    Order<Network> bound =
        Order.<Network>of("VE", g -> (double) g.n() * g.edges().size())
            .withSize("V", Network::n)
            .withSize("E", g -> g.edges().size())
            .versus("V³", g -> Math.pow(g.n(), 3));
    ladder.sizes(4, 128).climb(graphs, DISTANCES).assertComplexity(STEPS, bound);
  }

  /** To throw is right for one of these two families and wrong for the other. */
  private static Generator<Network> withCycles(Generator<Network> graphs) {
    return graphs
        .and("negative cycle", (random, n) -> path(random, n, -1))
        .and("cycle of weight 0", (random, n) -> path(random, n, 0));
  }

  private static Generator<Network> tilted(int discount, GraphTrait... traits) {
    return Network.weighing(1, 9, traits)
        .with((random, g) -> tilted(random, g, discount).renumbered(random));
  }

  /**
   * Adds to each edge the rise between random heights of its ends, which changes no cycle's weight.
   * Only a discount on every edge can make one negative.
   */
  private static Network tilted(Random random, Network g, int discount) {
    int[] height = random.ints(g.n(), 0, 12).toArray();
    List<Edge> edges = new ArrayList<>();
    for (Edge e : g.edges()) {
      edges.add(
          new Edge(e.from(), e.to(), e.weight() - discount + height[e.to()] - height[e.from()]));
    }
    return new Network(g.n(), edges, g.source());
  }

  /** A path listed from its far end, so that it needs every round, closed into one long cycle. */
  private static Network path(Random random, int n, int cycleWeight) {
    List<Edge> edges = new ArrayList<>();
    int length = 0;
    for (int v = n - 1; v > 0; v--) {
      int weight = random.nextInt(-9, 10);
      edges.add(new Edge(v - 1, v, weight));
      length += weight;
    }
    edges.add(0, new Edge(n - 1, 0, cycleWeight - length));
    return new Network(n, edges, 0).renumbered(random);
  }
}
