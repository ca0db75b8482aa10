import java.io.*;
import java.math.*;
import java.nio.*;
import java.nio.charset.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/** The makers that calls.txt uses. */
public class Probes {
  record Job(int id) {}

  record Named(String name, int id) {}

  /** Every one lands in the same bucket. */
  record Clashing(int id) {
    @Override public int hashCode() { return 0; }
  }

  static class Plain extends ArrayList<Integer> {}

  /** These inherit their searches, which walk a collection of the JDK's. */
  static class OwnBag extends AbstractCollection<Integer> {
    final List<Integer> items = new ArrayList<>();
    @Override public boolean add(Integer item) { return items.add(item); }
    @Override public Iterator<Integer> iterator() { return items.iterator(); }
    @Override public int size() { return items.size(); }
  }

  static class OwnChain extends AbstractSequentialList<Integer> {
    final List<Integer> items = new LinkedList<>();
    @Override public ListIterator<Integer> listIterator(int at) { return items.listIterator(at); }
    @Override public int size() { return items.size(); }
  }

  static class OwnList extends AbstractList<Integer> {
    final List<Integer> items = new ArrayList<>();
    @Override public boolean add(Integer item) { return items.add(item); }
    @Override public Integer get(int at) { return items.get(at); }
    @Override public int size() { return items.size(); }
  }

  static class OwnMap extends AbstractMap<Integer, Integer> {
    final Map<Integer, Integer> items = new LinkedHashMap<>();
    @Override public Integer put(Integer key, Integer value) { return items.put(key, value); }
    @Override public Set<Entry<Integer, Integer>> entrySet() { return items.entrySet(); }
  }

  /** The numbers below n, with room for one more, so that no call has to grow it. */
  static <C extends Collection<Integer>> C filled(C items, int n) {
    for (int i = 0; i <= n; i++) items.add(i);
    items.remove((Object) n);
    return items;
  }

  static <C extends Collection<Integer>> C own(C items, int n) {
    for (int i = 0; i < n; i++) items.add(i);
    return items;
  }

  static <M extends Map<Integer, Integer>> M mapped(M map, int n) {
    for (int i = 0; i < n; i++) map.put(i, i);
    return map;
  }

  static ArrayList<Integer> array(int n) { return filled(new ArrayList<>(), n); }

  static LinkedList<Integer> linked(int n) { return filled(new LinkedList<>(), n); }

  static HashSet<Integer> hashed(int n) { return filled(new HashSet<>(), n); }

  static TreeSet<Integer> tree(int n) { return filled(new TreeSet<>(), n); }

  /** A table that once held n items, and now holds those from one number up to another. */
  static HashMap<Integer, Integer> emptied(int n, int from, int to) {
    HashMap<Integer, Integer> map = mapped(new HashMap<>(), n);
    for (int i = 0; i < n; i++) if (i < from || i >= to) map.remove(i);
    return map;
  }

  static HashSet<Integer> emptiedSet(int n, int from, int to) {
    return emptiedSet(hashed(n), n, from, to);
  }

  static <C extends Collection<Integer>> C emptiedSet(C set, int n, int from, int to) {
    for (int i = 0; i < n; i++) if (i < from || i >= to) set.remove(i);
    return set;
  }

  static <T> List<T> each(int n, IntFunction<T> maker) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < n; i++) items.add(maker.apply(i));
    return items;
  }

  static List<Integer> shuffled(int n) {
    List<Integer> items = array(n);
    Collections.shuffle(items, new Random(1));
    return items;
  }

  static int[] ints(int n) { return new Random(1).ints(n).toArray(); }

  static Integer[] boxes(int n) { return shuffled(n).toArray(new Integer[0]); }

  static String as(int n) { return "a".repeat(n); }

  /** Twenty keys of about n characters, which differ only at their ends or only at their starts. */
  static List<String> words(int n, boolean sharedStart) {
    return each(20, i -> sharedStart ? as(n) + (char) ('A' + i * 7 % 20) : (char) ('A' + i * 7 % 20) + as(n));
  }

  static String copy(String text) { return new String(text.toCharArray()); }

  static BitSet bits(int... indices) {
    BitSet bits = new BitSet();
    for (int index : indices) bits.set(index);
    return bits;
  }

  static BitSet ones(int words) {
    BitSet bits = new BitSet();
    bits.set(0, 64 * words);
    return bits;
  }

  static BigInteger big(int words, int seed) {
    return new BigInteger(32 * words, new Random(seed)).setBit(32 * words - 1).setBit(0);
  }

  static BigDecimal decimal(int words, int seed) { return new BigDecimal(big(words, seed), 2); }

  static PrintStream nowhere() { return new PrintStream(OutputStream.nullOutputStream()); }
}
