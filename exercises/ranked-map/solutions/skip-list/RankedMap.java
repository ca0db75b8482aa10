import java.util.Comparator;
import java.util.Random;

/** A skip list whose links know how many keys they pass. */
public class RankedMap<K, V> {
  private static final int LEVELS = 24;

  private static class Node<K, V> {
    K key;
    V value;
    final Node<K, V>[] next;
    final int[] width;

    @SuppressWarnings("unchecked")
    Node(int levels) {
      next = new Node[levels];
      width = new int[levels];
    }
  }

  private final Comparator<K> order;
  private final Random random = new Random();
  private final Node<K, V> head = new Node<>(LEVELS);
  private final Node<K, V> path = new Node<>(LEVELS);

  public RankedMap(Comparator<K> order) {
    this.order = order;
  }

  public void put(K key, V value) {
    Node<K, V> node = find(key);
    if (node == null) {
      node = new Node<>(1 + Integer.numberOfTrailingZeros(random.nextInt() | 1 << (LEVELS - 1)));
      node.key = key;
      for (int level = 0; level < LEVELS; level++) {
        Node<K, V> before = path.next[level];
        int passed = path.width[0] - path.width[level];
        if (level < node.next.length) {
          node.next[level] = before.next[level];
          node.width[level] = before.width[level] - passed;
          before.next[level] = node;
          before.width[level] = passed;
        }
        before.width[level]++;
      }
    }
    node.value = value;
  }

  public V get(K key) {
    Node<K, V> node = find(key);
    return node == null ? null : node.value;
  }

  public int rank(K key) {
    find(key);
    return path.width[0];
  }

  /** Leaves in path the last smaller node of each level, and how many keys lie up to it. */
  private Node<K, V> find(K key) {
    Node<K, V> at = head;
    int passed = 0;
    for (int level = LEVELS - 1; level >= 0; level--) {
      while (at.next[level] != null && order.compare(at.next[level].key, key) < 0) {
        passed += at.width[level];
        at = at.next[level];
      }
      path.next[level] = at;
      path.width[level] = passed;
    }
    return at.next[0] != null && order.compare(at.next[0].key, key) == 0 ? at.next[0] : null;
  }
}
