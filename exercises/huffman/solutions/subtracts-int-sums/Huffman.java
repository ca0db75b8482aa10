import java.util.Arrays;
import java.util.PriorityQueue;

/** Sums overflow, but comparing by subtraction hides that until eight huge counts meet. */
public class Huffman {
  private record Node(int sum, int index) {}

  public static String[] codes(int[] counts) {
    int n = counts.length;
    PriorityQueue<Node> lightest = new PriorityQueue<>((p, q) -> p.sum() - q.sum());
    for (int symbol = 0; symbol < n; symbol++) {
      lightest.add(new Node(counts[symbol], symbol));
    }
    int[][] children = new int[2 * n - 1][];
    for (int made = n; made < children.length; made++) {
      Node left = lightest.remove();
      Node right = lightest.remove();
      children[made] = new int[] {left.index(), right.index()};
      lightest.add(new Node(left.sum() + right.sum(), made));
    }
    String[] paths = new String[children.length];
    paths[children.length - 1] = "";
    for (int node = children.length - 1; node >= n; node--) {
      paths[children[node][0]] = paths[node] + '0';
      paths[children[node][1]] = paths[node] + '1';
    }
    return Arrays.copyOf(paths, n);
  }
}
