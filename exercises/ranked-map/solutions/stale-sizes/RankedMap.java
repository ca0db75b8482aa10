import java.util.Comparator;

/** Fault: a rotation leaves the sizes as they were. */
public class RankedMap<K, V> {
  private class Node {
    K key;
    V value;
    Node left, right;
    int size = 1;
    boolean red = true;
  }

  private final Comparator<K> order;
  private Node root;

  public RankedMap(Comparator<K> order) {
    this.order = order;
  }

  public void put(K key, V value) {
    root = put(root, key, value);
    root.red = false;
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
    if (isRed(x.right) && !isRed(x.left)) x = rotate(x, true);
    if (isRed(x.left) && isRed(x.left.left)) x = rotate(x, false);
    if (isRed(x.left) && isRed(x.right)) {
      x.red = true;
      x.left.red = x.right.red = false;
    }
    return x;
  }

  private int size(Node x) {
    return x == null ? 0 : x.size;
  }

  private boolean isRed(Node x) {
    return x != null && x.red;
  }

  private Node rotate(Node x, boolean leftward) {
    Node top = leftward ? x.right : x.left;
    if (leftward) {
      x.right = top.left;
      top.left = x;
    } else {
      x.left = top.right;
      top.right = x;
    }
    top.red = x.red;
    x.red = true;
    return top;
  }
}
