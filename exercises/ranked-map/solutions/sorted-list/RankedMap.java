import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Fault: a put shifts all the larger keys. */
public class RankedMap<K, V> {
  private final Comparator<K> order;
  private final List<K> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();

  public RankedMap(Comparator<K> order) {
    this.order = order;
  }

  public void put(K key, V value) {
    int at = Collections.binarySearch(keys, key, order);
    if (at >= 0) {
      values.set(at, value);
    } else {
      keys.add(-at - 1, key);
      values.add(-at - 1, value);
    }
  }

  public V get(K key) {
    int at = Collections.binarySearch(keys, key, order);
    return at >= 0 ? values.get(at) : null;
  }

  public int rank(K key) {
    int at = Collections.binarySearch(keys, key, order);
    return at >= 0 ? at : -at - 1;
  }
}
