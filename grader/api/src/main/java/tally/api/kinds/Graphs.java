package tally.api.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import tally.api.shapes.Recipe.Maker;

/**
 * Graphs of n vertices and at most 3n edges, with no loop and no edge twice.
 *
 * @param isConnected whether every vertex can be reached from vertex 0
 */
public record Graphs(Range weights, boolean isDirected, boolean isConnected, boolean isAcyclic) {
  /** A graph whose edges are each {from, to, weight}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Made(int vertices, int[][] edges) {}

  public Kind<Made> kind() {
    Kind<Made> kind =
        Kind.of(kept(this::random))
            .and("dense in part", kept(this::dense))
            .and("a path", tree(i -> i - 1))
            .and("a path listed backward", kept((random, n) -> backward(path(random, n))))
            .and("a path of the heaviest edges", kept((random, n) -> heaviest(path(random, n))))
            .and("a star", tree(i -> 0))
            .and("a comb", tree(i -> (i - 1) / 2 * 2))
            .and("a binary tree", tree(i -> (i - 1) / 2))
            .and("diamonds", fitted(HardGraphs::diamonds))
            .and("a lattice", kept((random, n) -> weighed(HardGraphs.lattice(n), random)))
            .and("a key that must be lowered", fitted(HardGraphs::detours))
            .and("a hub that lowers every distance", fitted(HardGraphs::hub))
            .and("a hub that is lowered again and again", fitted(HardGraphs::loweredHub))
            .and("shortcuts that are longer", fitted(HardGraphs::falseShortcuts))
            .and("every edge lowers a distance", fitted(HardGraphs::alwaysLowering))
            .and("a chain of unions", fitted(HardGraphs::unionChain))
            .and("a chain of unions, turned", kept((random, n) -> turnedChain(n)))
            .and(
                "a path, then edges to its end", fitted(n -> HardGraphs.chainThenLookUps(n, false)))
            .and(
                "a path, then edges from its start",
                fitted(n -> HardGraphs.chainThenLookUps(n, true)))
            .and("a binomial tree", fitted(HardGraphs::binomial));
    if (!isAcyclic) {
      kind = kind.and("one long cycle", kept(this::cycle));
    }
    return isConnected
        ? kind
        : kind.and("no edges", kept((random, n) -> List.of()))
            .and("many small parts", tree(i -> i - i % 2))
            .and("two long paths", tree(i -> i == 1 ? 1 : i - 2));
  }

  private List<int[]> random(Random random, int n) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 1; isConnected && v < n; v++) {
      edges.add(new int[] {random.nextInt(v), v, 0});
    }
    int count = isAcyclic && !isDirected ? 3 * n / 4 : 3 * n / 2;
    int[] from = random.ints(count, 0, Math.max(1, n)).toArray();
    int[] to = random.ints(count, 0, Math.max(1, n)).toArray();
    for (int i = 0; i < count; i++) {
      edges.add(edge(from[i], to[i]));
    }
    return renumbered(weighed(edges, random), random, n);
  }

  /** Most pairs among the first 2√n vertices, and a path through the rest. */
  private List<int[]> dense(Random random, int n) {
    List<int[]> edges = new ArrayList<>(HardGraphs.tree(n, i -> i - 1));
    int core = Math.min(n, (int) (2 * Math.sqrt(n)));
    for (int i = 0; i < 2 * n; i++) {
      edges.add(edge(random.nextInt(core), random.nextInt(core)));
    }
    return renumbered(weighed(edges, random), random, n);
  }

  private int[] edge(int from, int to) {
    return isAcyclic && from > to ? new int[] {to, from, 0} : new int[] {from, to, 0};
  }

  private List<int[]> path(Random random, int n) {
    return weighed(HardGraphs.tree(n, i -> i - 1), random);
  }

  private List<int[]> cycle(Random random, int n) {
    List<int[]> edges = new ArrayList<>(HardGraphs.tree(n, i -> i - 1));
    edges.add(new int[] {Math.max(0, n - 1), 0, 0});
    return weighed(edges, random);
  }

  /** The chain for a union that links the other way, or by the vertices' numbers. */
  private List<int[]> turnedChain(int n) {
    List<int[]> edges = fit(HardGraphs.unionChain(n));
    if (isDirected && isConnected) {
      return backward(edges);
    }
    return edges.stream().map(edge -> new int[] {n - 1 - edge[1], n - 1, edge[2]}).toList();
  }

  /** Both the list and the vertices' numbers run against the edges. */
  private static List<int[]> backward(List<int[]> tree) {
    int n = tree.size() + 1;
    List<int[]> edges = new ArrayList<>();
    tree.forEach(edge -> edges.add(new int[] {(n - edge[0]) % n, (n - edge[1]) % n, edge[2]}));
    Collections.reverse(edges);
    return edges;
  }

  private List<int[]> heaviest(List<int[]> edges) {
    edges.forEach(edge -> edge[2] = (int) weights.most());
    return edges;
  }

  private Maker<Made> tree(IntUnaryOperator parent) {
    return kept((random, n) -> weighed(HardGraphs.tree(n, parent), random));
  }

  private List<int[]> weighed(List<int[]> edges, Random random) {
    long[] drawn = weights.draw(random, edges.size());
    for (int i = 0; i < drawn.length; i++) {
      edges.get(i)[2] = (int) drawn[i];
    }
    return edges;
  }

  /** Keeps vertex 0, and hides the order in which the others were joined. */
  private static List<int[]> renumbered(List<int[]> edges, Random random, int n) {
    int[] ranks = Sequences.ranks(random, Math.max(0, n - 1));
    for (int[] edge : edges) {
      edge[0] = edge[0] == 0 ? 0 : ranks[edge[0] - 1] + 1;
      edge[1] = edge[1] == 0 ? 0 : ranks[edge[1] - 1] + 1;
    }
    return edges;
  }

  private Maker<Made> fitted(IntFunction<List<int[]>> hardCase) {
    return kept((random, n) -> fit(hardCase.apply(n)));
  }

  /** Brings weights of 1 or more into the range, and keeps their order. */
  private List<int[]> fit(List<int[]> edges) {
    long lightest = weights.clamp(1);
    long room = weights.most() - lightest;
    long needed = edges.stream().mapToLong(edge -> edge[2] - 1L).max().orElse(0);
    for (int[] edge : edges) {
      long above = edge[2] - 1L;
      // Multiples also keep which of two paths is the shorter.
      long gap = Math.max(1, lightest);
      edge[2] = (int) (lightest + (needed * gap <= room ? above * gap : above * room / needed));
    }
    return edges;
  }

  /** Drops loops, repeated edges, and those that would close a cycle in a forest. */
  private Maker<Made> kept(Maker<List<int[]>> maker) {
    return (random, n) -> {
      Set<Long> seen = new HashSet<>();
      int[] leader = IntStream.range(0, n).toArray();
      List<int[]> edges = new ArrayList<>();
      for (int[] edge : maker.make(random, n)) {
        boolean swaps = !isDirected && edge[0] > edge[1];
        long pair = (long) edge[swaps ? 1 : 0] * n + edge[swaps ? 0 : 1];
        if (edge[0] != edge[1]
            && seen.add(pair)
            && (isDirected || !isAcyclic || joins(leader, edge[0], edge[1]))) {
          edges.add(edge);
        }
      }
      return new Made(n, edges.toArray(int[][]::new));
    };
  }

  private static boolean joins(int[] leader, int from, int to) {
    int first = find(leader, from);
    int second = find(leader, to);
    leader[second] = first;
    return first != second;
  }

  private static int find(int[] leader, int vertex) {
    int at = vertex;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }
}
