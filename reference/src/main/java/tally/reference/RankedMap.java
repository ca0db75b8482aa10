package tally.reference;

import java.util.Comparator;

/**
 * An ordered map in an AVL tree, where each node knows the size of its subtree. The heights of two
 * siblings differ by 1 at most, so the tree is less than 1.45 lg(n + 2) high and every call takes
 * O(log n) time. It holds O(n) memory.
 */
@SuppressWarnings("NullAway") // An empty subtree is null, as in the textbook.
public final class RankedMap<K, V> {
  private final Comparator<K> order;
  private Node root;

  private final class Node {
    final K key;
    V value;
    Node left;
    Node right;
    int height = 1;
    int size = 1;

    Node(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  public RankedMap(Comparator<K> order) {
    this.order = order;
  }

  /** Gives the key this value, in place of any that it had. */
  public void put(K key, V value) {
    root = put(root, key, value);
  }

  /** The key's value, or null if it has none. */
  public V get(K key) {
    Node node = root;
    while (node != null) {
      int side = order.compare(key, node.key);
      if (side == 0) {
        return node.value;
      }
      node = side < 0 ? node.left : node.right;
    }
    return null;
  }

  /** The number of smaller keys. The key itself need not be in the map. */
  public int rank(K key) {
    int smaller = 0;
    Node node = root;
    while (node != null) {
      if (order.compare(key, node.key) <= 0) {
        node = node.left;
      } else {
        smaller += size(node.left) + 1;
        node = node.right;
      }
    }
    return smaller;
  }

  private Node put(Node node, K key, V value) {
    if (node == null) {
      return new Node(key, value);
    }
    int side = order.compare(key, node.key);
    if (side < 0) {
      node.left = put(node.left, key, value);
    } else if (side > 0) {
      node.right = put(node.right, key, value);
    } else {
      node.value = value;
    }
    return balance(node);
  }

  private Node balance(Node node) {
    if (lean(node) > 1) {
      node.left = lean(node.left) < 0 ? rotateLeft(node.left) : node.left;
      return rotateRight(node);
    } else if (lean(node) < -1) {
      node.right = lean(node.right) > 0 ? rotateRight(node.right) : node.right;
      return rotateLeft(node);
    }
    return measure(node);
  }

  private Node rotateRight(Node node) {
    Node top = node.left;
    node.left = top.right;
    top.right = measure(node);
    return measure(top);
  }

  private Node rotateLeft(Node node) {
    Node top = node.right;
    node.right = top.left;
    top.left = measure(node);
    return measure(top);
  }

  private Node measure(Node node) {
    node.height = 1 + Math.max(height(node.left), height(node.right));
    node.size = 1 + size(node.left) + size(node.right);
    return node;
  }

  /** How much higher the left subtree is than the right. */
  private int lean(Node node) {
    return height(node.left) - height(node.right);
  }

  private int height(Node node) {
    return node == null ? 0 : node.height;
  }

  private int size(Node node) {
    return node == null ? 0 : node.size;
  }
}
