import java.util.Comparator;

public class RankedMap<K, V> {
  /** An empty map. Keys are the same when the order compares them as 0. */
  public RankedMap(Comparator<K> order) {}

  /** Gives the key this value, in place of any that it had. */
  public void put(K key, V value) {
    throw new UnsupportedOperationException("RankedMap.put is not written yet");
  }

  /** The key's value, or null if it has none. */
  public V get(K key) {
    throw new UnsupportedOperationException("RankedMap.get is not written yet");
  }

  /** The number of smaller keys. The key itself need not be in the map. */
  public int rank(K key) {
    throw new UnsupportedOperationException("RankedMap.rank is not written yet");
  }
}
