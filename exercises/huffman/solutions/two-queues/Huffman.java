import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Queue;

/** Sorts once. Merged trees come out in order, so they need only a second queue. */
public class Huffman {
  public static String[] codes(int[] counts) {
    Node[] sorted = new Node[counts.length];
    Arrays.setAll(sorted, i -> new Node(counts[i], i, null, null));
    Arrays.sort(sorted, Comparator.comparingLong(Node::count));
    Queue<Node> leaves = new ArrayDeque<>(Arrays.asList(sorted));
    Queue<Node> merged = new ArrayDeque<>();
    while (leaves.size() + merged.size() > 1) {
      Node one = rarest(leaves, merged);
      Node zero = rarest(leaves, merged);
      merged.add(new Node(zero.count() + one.count(), -1, zero, one));
    }
    return label(merged.poll(), "", new String[counts.length]);
  }

  private static Node rarest(Queue<Node> a, Queue<Node> b) {
    return b.isEmpty() || (!a.isEmpty() && a.peek().count() < b.peek().count()) ? a.poll() : b.poll();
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
