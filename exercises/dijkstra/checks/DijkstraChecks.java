package tally.reference;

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
import tally.api.Growth.Order;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.Network;

class DijkstraChecks {
  private static final int HUGE = Integer.MAX_VALUE;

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
    Generator<Trip> graphs =
        Generator.<Trip>of("sparse", (random, n) -> Trip.on(Network.connected(random, n, n, 20)))
            .and("dense", (random, n) -> Trip.on(Network.connected(random, n, n * n, 99)));
    inputs.sizes(2, 16).count(120).forAll(graphs, DISTANCES.keepingInput());
  }

  @Test
  @Points(1)
  void handlesVerticesThatCannotBeReached(Inputs inputs) {
    Stream<Network> examples =
        Stream.of(Network.of(3, 1, 0, 1, 4, 1, 2, 5), Network.of(4, 0, 0, 1, 7, 0, 2, 2, 2, 1, 3));
    inputs.forEach(examples.map(Trip::on).toList(), DISTANCES);
    Generator<Trip> graphs =
        Generator.of("scattered", (random, n) -> Trip.on(Network.scattered(random, n, 1)));
    inputs.sizes(2, 12).count(40).forAll(graphs, DISTANCES);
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
    Generator<Trip> graphs =
        Generator.of("hub", DijkstraChecks::hub)
            .and("long path", DijkstraChecks::longPath)
            .and("dense", DijkstraChecks::dense);
    Order<Trip> bound =
        Order.<Trip>of("(V + E) log V", t -> (vertices(t) + edges(t)) * lg(vertices(t)))
            .withSize("V", DijkstraChecks::vertices)
            .withSize("E", DijkstraChecks::edges)
            .versus("V²", t -> vertices(t) * vertices(t))
            .versus("VE", t -> vertices(t) * edges(t));
    ladder.sizes(32, 4096).climb(graphs, DISTANCES).assertComplexity(STEPS, bound);
  }

  /** Every vertex is queued at once, and then each one's distance is lowered through a hub. */
  private static Trip hub(Random random, int n) {
    List<Edge> edges = new ArrayList<>(List.of(new Edge(0, 1, 1)));
    for (int v = 2; v < n; v++) {
      edges.add(new Edge(0, v, 20 * n + random.nextInt(10 * n)));
      edges.add(new Edge(1, v, 1 + random.nextInt(10 * n)));
    }
    return Trip.on(new Network(n, edges, 0).renumbered(random));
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

  /** About 2n edges, each of which lowers a distance. */
  private static Trip dense(Random random, int n) {
    int vertices = (int) Math.round(2 * Math.sqrt(n));
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < vertices; from++) {
      for (int to = vertices - 1; to > from; to--) {
        edges.add(new Edge(from, to, 2 * (to - from) - 1));
      }
    }
    return Trip.on(new Network(vertices, edges, 0).renumbered(random));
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
