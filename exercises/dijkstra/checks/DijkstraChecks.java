package tally.reference;

import static tally.api.Generators.GraphTrait.CONNECTED;
import static tally.api.Growth.Order.lg;
import static tally.api.Metric.STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

class DijkstraChecks {
  private static final int HUGE = Integer.MAX_VALUE;

  /** Vertex 2 comes out too late unless the queue is told that its distance has fallen. */
  private static final Network KEY_TO_LOWER =
      Network.of(5, 0, 0, 1, 1, 0, 2, 8, 0, 3, 5, 1, 2, 1, 2, 3, 1, 3, 4, 1);

  /** An entry whose key falls while it is in a heap hides a nearer vertex below it. */
  private static final Network KEY_BURIED =
      Network.of(
          12, 0, 0, 2, 23, 0, 9, 2, 0, 6, 2, 4, 7, 1, 6, 8, 17, 6, 11, 9, 6, 4, 4, 6, 3, 9, 7, 8, 3,
          8, 1, 22, 9, 8, 20, 9, 10, 9, 9, 2, 17, 9, 4, 22, 10, 8, 1, 11, 5, 3);

  record Trip(Graph graph, int source) {
    static Trip on(Network network) {
      return new Trip(new Graph(network.n(), network.edges()), network.source());
    }
  }

  private static final Call<Trip, long[]> DISTANCES =
      Call.of((Trip trip) -> Dijkstra.distances(trip.graph(), trip.source()))
          .shownAs(trip -> Source.call("Dijkstra.distances", shown(trip.graph()), trip.source()));

  @Test
  @Points(3)
  void findsTheDistances(Inputs inputs) {
    Trip detour = Trip.on(Network.of(4, 0, 0, 1, 7, 0, 2, 2, 2, 1, 3, 1, 3, 1));
    inputs.forEach(List.of(detour), DISTANCES.keepingInput());
    inputs.sizes(2, 24).count(100).forAll(trips(99, CONNECTED), DISTANCES.keepingInput());
    inputs.forEach(List.of(Trip.on(KEY_TO_LOWER), Trip.on(KEY_BURIED)), DISTANCES);
  }

  @Test
  @Points(1)
  void handlesVerticesThatCannotBeReached(Inputs inputs) {
    Stream<Network> examples =
        Stream.of(Network.of(3, 1, 0, 1, 4, 1, 2, 5), Network.of(4, 0, 0, 1, 7, 0, 2, 2, 2, 1, 3));
    inputs.forEach(examples.map(Trip::on).toList(), DISTANCES);
    inputs.sizes(2, 12).count(30).forAll(trips(9), DISTANCES);
  }

  @Test
  @Points(1)
  @DisplayName("handles one vertex, zero weights, loops, parallel edges and huge weights")
  void edgeCases(Inputs inputs) {
    Stream<Network> graphs =
        Stream.of(
            Network.of(1, 0),
            Network.of(3, 0, 0, 1, 0, 1, 0, 0, 1, 2, 0),
            Network.of(2, 0, 0, 0, 3, 0, 1, 5, 0, 1, 2, 0, 1, 4),
            Network.of(4, 0, 0, 1, HUGE, 1, 2, HUGE, 2, 3, HUGE));
    inputs.forEach(graphs.map(Trip::on).toList(), DISTANCES);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O((V + E) log V)")
  void steps(Ladder ladder) {
    Generator<Trip> graphs = trips(100_000, CONNECTED).and("long path", DijkstraChecks::longPath);
    Order<Trip> bound =
        Order.<Trip>of("(V + E) log V", t -> (vertices(t) + edges(t)) * lg(vertices(t)))
            .withSize("V", DijkstraChecks::vertices)
            .withSize("E", DijkstraChecks::edges)
            .versus("V²", t -> vertices(t) * vertices(t))
            .versus("VE", t -> vertices(t) * edges(t));
    ladder.sizes(16, 1024).climb(graphs, DISTANCES).assertComplexity(STEPS, bound);
  }

  private static Generator<Trip> trips(int heaviest, GraphTrait... traits) {
    return Network.weighing(1, heaviest, traits).with((random, g) -> Trip.on(g.renumbered(random)));
  }

  /**
   * A plain queue meets the far end first, and improves it once for each vertex before it. A near
   * dead end comes first, so that a queue which lets nearer vertices jump ahead does no better.
   */
  private static Trip longPath(Random random, int n) {
    List<Edge> edges = new ArrayList<>(List.of(new Edge(0, n - 1, 1)));
    for (int v = n - 2; v > 1; v--) {
      edges.add(new Edge(0, v, 2 * v));
      edges.add(new Edge(v - 1, v, 1));
    }
    edges.add(new Edge(0, 1, 1));
    return Trip.on(new Network(n, edges, 0).renumbered(random));
  }

  private static double vertices(Trip trip) {
    return trip.graph().vertexCount();
  }

  private static double edges(Trip trip) {
    return trip.graph().edgeCount();
  }

  private static Object shown(Graph graph) {
    List<Edge> edges = new ArrayList<>();
    IntStream.range(0, graph.vertexCount()).forEach(v -> edges.addAll(graph.edgesFrom(v)));
    return Source.code(Source.call("new Graph", graph.vertexCount(), List.copyOf(edges)));
  }
}
