import java.util.Comparator;

/** An AVL tree whose rank finds each node on its way afresh from the root, in log² n steps. */
public class RankedMap<K, V> {
  private class Node {
    K key;
    V value;
    Node left, right;
    int size = 1;
    int height = 1;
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
      boolean smaller = get(x.key) != null && order.compare(x.key, key) < 0;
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
    x.height = 1 + Math.max(height(x.left), height(x.right));
    if (height(x.left) > height(x.right) + 1) {
      if (height(x.left.right) > height(x.left.left)) x.left = rotate(x.left, true);
      return rotate(x, false);
    } else if (height(x.right) > height(x.left) + 1) {
      if (height(x.right.left) > height(x.right.right)) x.right = rotate(x.right, false);
      return rotate(x, true);
    }
    return x;
  }

  private int size(Node x) {
    return x == null ? 0 : x.size;
  }

  private int height(Node x) {
    return x == null ? 0 : x.height;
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
    x.height = 1 + Math.max(height(x.left), height(x.right));
    top.height = 1 + Math.max(height(top.left), height(top.right));
    top.size = x.size;
    x.size = 1 + size(x.left) + size(x.right);
    return top;
  }
}
