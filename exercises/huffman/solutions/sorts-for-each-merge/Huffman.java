import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sorts all the trees again before each merge. */
public class Huffman {
  public static String[] codes(int[] counts) {
    List<Node> trees = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) trees.add(new Node(counts[i], i, null, null));
    while (trees.size() > 1) {
      trees.sort(Comparator.comparingLong(Node::count).reversed());
      Node zero = trees.remove(trees.size() - 1);
      Node one = trees.remove(trees.size() - 1);
      trees.add(new Node(zero.count() + one.count(), -1, zero, one));
    }
    return label(trees.get(0), "", new String[counts.length]);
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
