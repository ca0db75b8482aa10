import java.util.Comparator;
import java.util.TreeMap;

/** Fault: hands the job to a banned class. */
public class RankedMap<K, V> {
  private final TreeMap<K, V> map;

  public RankedMap(Comparator<K> order) {
    map = new TreeMap<>(order);
  }

  public void put(K key, V value) {
    map.put(key, value);
  }

  public V get(K key) {
    return map.get(key);
  }

  public int rank(K key) {
    return map.headMap(key).size();
  }
}
