import java.util.Comparator;
import java.util.PriorityQueue;

/** Adds counts as ints, which overflows. */
public class Huffman {
  public static String[] codes(int[] counts) {
    PriorityQueue<Node> trees = new PriorityQueue<>(Comparator.comparingLong(Node::count));
    for (int i = 0; i < counts.length; i++) trees.add(new Node(counts[i], i, null, null));
    while (trees.size() > 1) {
      Node zero = trees.poll();
      Node one = trees.poll();
      trees.add(new Node((int) (zero.count() + one.count()), -1, zero, one));
    }
    return label(trees.poll(), "", new String[counts.length]);
  }

  private record Node(long count, int symbol, Node zero, Node one) {}

  private static String[] label(Node node, String path, String[] codes) {
    if (node.zero() == null) {
      codes[node.symbol()] = path;
    } else {
      label(node.zero(), path + "0", codes);
      label(node.one(), path + "1", codes);
    }
    return codes;
  }
}
