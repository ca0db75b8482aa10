package tally.api.kinds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.api.shapes.Recipe.Maker;

/** Trees of n nodes. */
public final class Trees {
  private Trees() {}

  /**
   * A binary tree whose nodes are numbered from left to right.
   *
   * @param left each node's left child, or -1
   * @param topDown the nodes, each before its children
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Binary(int[] left, int[] right, int[] topDown, int[] values) {
    public <N> @Nullable N build(NodeType<N> type) {
      Object[] nodes = new Object[values.length + 1];
      for (int i = topDown.length - 1; i >= 0; i--) {
        int at = topDown[i];
        nodes[at + 1] = type.make(values[at], nodes[left[at] + 1], nodes[right[at] + 1]);
      }
      return topDown.length == 0 ? null : type.type().cast(nodes[topDown[0] + 1]);
    }
  }

  /** The parent of node i is less than i, and that of node 0 is -1. */
  public static Kind<int[]> parents() {
    return Kind.of((random, n) -> parents(n, random::nextInt))
        .and("a comb", (random, n) -> parents(n, i -> (i - 1) / 2 * 2))
        .and("a broom", (random, n) -> parents(n, i -> Math.min(i - 1, n / 2)))
        .and("two long arms", (random, n) -> parents(n, i -> Math.max(0, i - 2)))
        .and("a binomial tree", (random, n) -> parents(n, i -> i & (i - 1)));
  }

  /** Trees with any values, among them some that are search trees and some that just fail to be. */
  public static Kind<Binary> binary(Range range) {
    Maker<int[]> rising =
        (random, n) -> IntStream.range(0, n).map(i -> (int) range.nearZero(n).at(i, n)).toArray();
    Maker<int[]> nearlyRising =
        (random, n) -> {
          int[] values = rising.make(random, n);
          if (n > 1) {
            int at = random.nextInt(n - 1);
            int lower = values[at];
            values[at] = values[at + 1];
            values[at + 1] = lower;
          }
          return values;
        };
    return binary((random, n) -> Sequences.narrowed(range.draw(random, n)))
        .and("a search tree", binary(rising).random())
        .and("nearly a search tree", binary(nearlyRising).random());
  }

  public static Kind<Binary> search(Range range) {
    Maker<long[]> distinct = Sequences.distinct(range).random();
    return binary(
        (random, n) ->
            Sequences.narrowed(Arrays.stream(distinct.make(random, n)).sorted().toArray()));
  }

  /** {@code values} gives the nodes' values from left to right. */
  private static Kind<Binary> binary(Maker<int[]> values) {
    return Kind.of((random, n) -> split(n, (size, depth) -> random.nextInt(size), values, random))
        .and("balanced", shaped(values, (size, depth) -> size / 2))
        .and("a path to the left", shaped(values, (size, depth) -> size - 1))
        .and("a path to the right", shaped(values, (size, depth) -> 0))
        .and("a zigzag", shaped(values, (size, depth) -> depth % 2 == 0 ? 0 : size - 1))
        .and("a comb to the left", shaped(values, (size, depth) -> Math.max(0, size - 2)))
        .and("a comb to the right", shaped(values, (size, depth) -> Math.min(1, size - 1)))
        .and("two long arms", shaped(values, (size, depth) -> depth == 0 ? size / 2 : 0))
        .and("nearly balanced", shaped(values, (size, depth) -> size * 2 / 5));
  }

  private static int[] parents(int n, IntUnaryOperator parent) {
    return IntStream.range(0, n).map(i -> i == 0 ? -1 : parent.applyAsInt(i)).toArray();
  }

  private static Maker<Binary> shaped(Maker<int[]> values, IntBinaryOperator leftSize) {
    return (random, n) -> split(n, leftSize, values, random);
  }

  /** {@code leftSize} gets a subtree's size and depth, and says how many nodes go to its left. */
  private static Binary split(
      int n, IntBinaryOperator leftSize, Maker<int[]> values, Random random) {
    record Subtree(int from, int size, int depth, int[] links, int parent) {}
    int[] left = new int[n];
    int[] right = new int[n];
    int[] topDown = new int[n];
    Deque<Subtree> open = new ArrayDeque<>();
    open.push(new Subtree(0, n, 0, new int[1], 0));
    for (int made = 0; !open.isEmpty(); ) {
      Subtree tree = open.pop();
      int root = -1;
      if (tree.size > 0) {
        int onLeft = leftSize.applyAsInt(tree.size, tree.depth);
        root = tree.from + onLeft;
        topDown[made++] = root;
        open.push(new Subtree(root + 1, tree.size - onLeft - 1, tree.depth + 1, right, root));
        open.push(new Subtree(tree.from, onLeft, tree.depth + 1, left, root));
      }
      tree.links[tree.parent] = root;
    }
    return new Binary(left, right, topDown, values.make(random, n));
  }
}
