package tally.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.api.Generators.Graph;

/** A hard case shows the classic mistake that it is for, whatever the seed. */
class HardCasesTest {
  private static final long FAR = Long.MAX_VALUE / 2;

  record Node(int key, Node left, Node right) {}

  private static <I> long seedsThatShow(
      Generator<I> generator, String family, Predicate<I> isWrong) {
    Generator.Maker<I> maker = generator.only(family).families().get(0).maker();
    return IntStream.range(0, 20)
        .filter(seed -> isWrong.test(maker.make(new Random(seed), 8 + seed)))
        .count();
  }

  @Test
  void aKeyMustBeLowered() {
    for (int[] weights : new int[][] {{1, 9}, {0, 20}, {100, 1_000_000}}) {
      assertThat(
              seedsThatShow(
                  Generators.weightedGraphs(weights[0], weights[1]),
                  "a key that must be lowered",
                  graph -> !Arrays.equals(distances(graph, false), distances(graph, true))))
          .isEqualTo(20);
    }
  }

  private static long[] distances(Graph graph, boolean queuesAgain) {
    long[] distance = new long[graph.vertices()];
    Arrays.fill(distance, 1, distance.length, FAR);
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(it -> it[0]));
    queue.add(new long[2]);
    while (!queue.isEmpty()) {
      long from = queue.remove()[1];
      for (int[] edge : graph.edges()) {
        if (edge[0] == from && distance[edge[0]] + edge[2] < distance[edge[1]]) {
          if (queuesAgain || distance[edge[1]] == FAR) {
            queue.add(new long[] {distance[edge[0]] + edge[2], edge[1]});
          }
          distance[edge[1]] = distance[edge[0]] + edge[2];
        }
      }
    }
    return distance;
  }

  @Test
  void unionsWithoutSizesMakeAChainEitherWay() {
    Generator<Graph> graphs = Generators.weightedGraphs(1, 1000);

    assertThat(seedsThatShow(graphs, "a path, then edges to its end", graph -> isSlow(graph, 0)))
        .isEqualTo(20);
    assertThat(
            seedsThatShow(graphs, "a path, then edges from its start", graph -> isSlow(graph, 1)))
        .isEqualTo(20);
  }

  /**
   * Each look-up points only its own vertex at the root. {@code lower} is the end that goes under.
   */
  private static boolean isSlow(Graph graph, int lower) {
    int[] up = IntStream.range(0, graph.vertices()).toArray();
    int hops = 0;
    for (int[] edge : graph.edges()) {
      int[] roots = {edge[0], edge[1]};
      for (int end = 0; end < 2; end++) {
        for (; up[roots[end]] != roots[end]; hops++) {
          roots[end] = up[roots[end]];
        }
        up[edge[end]] = roots[end];
      }
      up[roots[lower]] = roots[1 - lower];
    }
    return hops > up.length * up.length / 3;
  }

  @Test
  void sumsOverflow() {
    Predicate<int[]> overflows =
        a -> Arrays.stream(a).sum() != Arrays.stream(a).asLongStream().sum();

    assertThat(
            seedsThatShow(Generators.intArrays(-300_000_000, 300_000_000), "huge sums", overflows))
        .isEqualTo(20);
  }

  @Test
  void someTreesAreOrderedOnlyFromParentToChild() {
    Generator<Node> trees = Generators.binaryTrees(Node.class, 0, 99);

    assertThat(seedsThatShow(trees, "a search tree", HardCasesTest::looksOrdered)).isEqualTo(20);
    assertThat(seedsThatShow(trees, "nearly a search tree", HardCasesTest::looksOrdered))
        .isBetween(4L, 16L);
  }

  private static boolean looksOrdered(Node tree) {
    return (tree.left == null || (tree.left.key < tree.key && looksOrdered(tree.left)))
        && (tree.right == null || (tree.right.key > tree.key && looksOrdered(tree.right)));
  }
}
