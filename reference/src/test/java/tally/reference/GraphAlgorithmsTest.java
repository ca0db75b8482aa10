package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphAlgorithmsTest {
  private static final long FAR = Long.MAX_VALUE;

  @Property(seed = "1", tries = 300)
  void dijkstraAgreesWithFloydAndWarshall(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(9);
    List<Edge> edges = edges(random, n, random.nextInt(3 * n), 0);
    int source = random.nextInt(n);
    assertThat(Dijkstra.distances(new Graph(n, edges), source))
        .isEqualTo(allPairs(n, edges)[source]);
  }

  @Property(seed = "2", tries = 500)
  void bellmanFordAgreesWithFloydAndWarshallOrFindsTheCycle(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    List<Edge> edges = edges(random, n, random.nextInt(2 * n), -4);
    long[][] distance = allPairs(n, edges);
    if (IntStream.range(0, n).anyMatch(v -> distance[0][v] != FAR && distance[v][v] < 0)) {
      assertThatIllegalArgumentException().isThrownBy(() -> BellmanFord.distances(n, edges, 0));
    } else {
      assertThat(BellmanFord.distances(n, edges, 0)).isEqualTo(distance[0]);
    }
  }

  @Example
  void distancesMayExceedAnInt() {
    List<Edge> edges =
        List.of(new Edge(1, 2, Integer.MAX_VALUE), new Edge(0, 1, Integer.MAX_VALUE));
    long[] expected = {0, Integer.MAX_VALUE, 2L * Integer.MAX_VALUE};
    assertThat(Dijkstra.distances(new Graph(3, edges), 0)).isEqualTo(expected);
    assertThat(BellmanFord.distances(3, edges, 0)).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 100)
  void kruskalFindsTheLightestOfAllSpanningTrees(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(5);
    List<Edge> edges = edges(random, n, 5, -4);
    IntStream.range(1, n).forEach(v -> edges.add(new Edge(v, v - 1, random.nextInt(9))));
    long lightest =
        IntStream.range(0, 1 << edges.size())
            .filter(subset -> Integer.bitCount(subset) == n - 1)
            .mapToObj(
                subset ->
                    IntStream.range(0, edges.size())
                        .filter(i -> (subset >> i & 1) == 1)
                        .mapToObj(edges::get)
                        .toList())
            .filter(subset -> spans(n, subset))
            .mapToLong(GraphAlgorithmsTest::weight)
            .min()
            .orElseThrow();
    List<Edge> tree = Kruskal.spanningTree(n, edges);
    assertThat(tree).hasSize(n - 1).allMatch(edges::contains);
    assertThat(spans(n, tree)).isTrue();
    assertThat(weight(tree)).isEqualTo(lightest);
  }

  private static List<Edge> edges(Random random, int n, int count, int lightest) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      edges.add(new Edge(random.nextInt(n), random.nextInt(n), random.nextInt(lightest, 10)));
    }
    return edges;
  }

  private static long weight(List<Edge> edges) {
    return edges.stream().mapToLong(Edge::weight).sum();
  }

  private static boolean spans(int n, List<Edge> tree) {
    List<Edge> bothWays = new ArrayList<>();
    for (Edge edge : tree) {
      bothWays.add(new Edge(edge.from(), edge.to(), 1));
      bothWays.add(new Edge(edge.to(), edge.from(), 1));
    }
    return Arrays.stream(allPairs(n, bothWays)[0]).allMatch(distance -> distance != FAR);
  }

  private static long[][] allPairs(int n, List<Edge> edges) {
    long[][] distance = new long[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distance[v], FAR);
      distance[v][v] = 0;
    }
    for (Edge edge : edges) {
      distance[edge.from()][edge.to()] = Math.min(distance[edge.from()][edge.to()], edge.weight());
    }
    for (int via = 0; via < n; via++) {
      for (long[] row : distance) {
        for (int to = 0; to < n; to++) {
          if (row[via] != FAR && distance[via][to] != FAR) {
            row[to] = Math.min(row[to], row[via] + distance[via][to]);
          }
        }
      }
    }
    return distance;
  }
}
