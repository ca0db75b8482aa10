import java.util.ArrayList;
import java.util.List;

/** Looks at every tree to find the rarest. */
public class Huffman {
  public static String[] codes(int[] counts) {
    List<Node> trees = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) trees.add(new Node(counts[i], i, null, null));
    while (trees.size() > 1) {
      Node zero = rarest(trees);
      Node one = rarest(trees);
      trees.add(new Node(zero.count() + one.count(), -1, zero, one));
    }
    return label(trees.get(0), "", new String[counts.length]);
  }

  private static Node rarest(List<Node> trees) {
    int least = 0;
    for (int i = 1; i < trees.size(); i++) {
      if (trees.get(i).count() < trees.get(least).count()) least = i;
    }
    return trees.remove(least);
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
