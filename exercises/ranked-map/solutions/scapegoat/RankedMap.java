import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Fault: O(log n) amortised, but now and then a put rebuilds most of the tree. */
public class RankedMap<K, V> {
  private class Node {
    K key;
    V value;
    Node left, right;
    int size = 1;
  }

  private final Comparator<K> order;
  private Node root;

  public RankedMap(Comparator<K> order) {
    this.order = order;
  }

  public void put(K key, V value) {
    root = put(root, key, value);
  }

  public V get(K key) {
    for (Node x = root; x != null; ) {
      int side = order.compare(key, x.key);
      if (side == 0) return x.value;
      x = side < 0 ? x.left : x.right;
    }
    return null;
  }

  public int rank(K key) {
    int rank = 0;
    for (Node x = root; x != null; ) {
      boolean smaller = order.compare(x.key, key) < 0;
      if (smaller) rank += size(x.left) + 1;
      x = smaller ? x.right : x.left;
    }
    return rank;
  }

  private Node put(Node x, K key, V value) {
    if (x == null) {
      x = new Node();
      x.key = key;
      x.value = value;
      return x;
    }
    int side = order.compare(key, x.key);
    if (side < 0) x.left = put(x.left, key, value);
    else if (side > 0) x.right = put(x.right, key, value);
    else x.value = value;
    x.size = 1 + size(x.left) + size(x.right);
    if (4 * Math.max(size(x.left), size(x.right)) > 3 * x.size) {
      List<Node> nodes = new ArrayList<>();
      collect(x, nodes);
      return build(nodes, 0, nodes.size());
    }
    return x;
  }

  private int size(Node x) {
    return x == null ? 0 : x.size;
  }

  private void collect(Node x, List<Node> nodes) {
    if (x == null) return;
    collect(x.left, nodes);
    nodes.add(x);
    collect(x.right, nodes);
  }

  private Node build(List<Node> nodes, int from, int to) {
    if (from == to) return null;
    int middle = (from + to) / 2;
    Node x = nodes.get(middle);
    x.left = build(nodes, from, middle);
    x.right = build(nodes, middle + 1, to);
    x.size = to - from;
    return x;
  }
}
