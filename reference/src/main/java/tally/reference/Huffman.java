package tally.reference;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Builds an optimal prefix code by joining the two rarest trees until one is left.
 *
 * <p>It takes O(n log n) steps, plus the total length of the codes.
 */
public final class Huffman {
  private sealed interface Tree {
    long count();
  }

  private record Leaf(long count, int symbol) implements Tree {}

  private record Fork(long count, Tree zero, Tree one) implements Tree {}

  private Huffman() {}

  /** A code of {@code 0}s and {@code 1}s for each of two or more symbols. */
  public static String[] codes(int[] counts) {
    PriorityQueue<Tree> trees = new PriorityQueue<>(Comparator.comparingLong(Tree::count));
    for (int symbol = 0; symbol < counts.length; symbol++) {
      trees.add(new Leaf(counts[symbol], symbol));
    }
    while (trees.size() > 1) {
      Tree zero = trees.remove();
      Tree one = trees.remove();
      trees.add(new Fork(zero.count() + one.count(), zero, one));
    }
    String[] codes = new String[counts.length];
    label(trees.remove(), "", codes);
    return codes;
  }

  private static void label(Tree tree, String path, String[] codes) {
    if (tree instanceof Fork fork) {
      label(fork.zero(), path + '0', codes);
      label(fork.one(), path + '1', codes);
    } else if (tree instanceof Leaf leaf) {
      codes[leaf.symbol()] = path;
    }
  }
}
