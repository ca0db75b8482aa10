package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.size;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the JDK spends on hashing and comparing long strings and big numbers inside a table, a tree,
 * a heap or a sort. The first 32 characters or words of a key are part of the operation's own
 * price.
 */
public final class LongKeys {
  private static final int SHORT = 32;
  private static final String CALL = "compareTo";

  private static final Comparator<Object> NATURAL =
      new Comparator<>() {
        @Override
        public int compare(Object first, Object second) {
          Charges.pay(sharedStart(first, second), CALL);
          return naturally(first, second);
        }
      };

  /** A string keeps its hash. The JDK does not say whether it has one, so that is noted here. */
  private static WeakIdentityMap<Boolean> hashed = new WeakIdentityMap<>();

  private LongKeys() {}

  static void forgetHashed() {
    hashed = new WeakIdentityMap<>();
  }

  static double firstHash(String text) {
    if (text.length() <= SHORT || hashed.get(text) != null) {
      return 0;
    }
    hashed.put(text, true);
    return text.length() - SHORT;
  }

  /** In place of a comparator, for a call that takes none. */
  public static @Nullable Object noOrder() {
    return null;
  }

  /** The natural order, charging for long keys. */
  public static Comparator<Object> natural() {
    return NATURAL;
  }

  /** Comparing a long string with the equal one that a hash table holds, unless it is the same. */
  static double inTable(@Nullable Object table, @Nullable Object key) {
    return key instanceof String && isLong(key) ? probe(table, key) : 0;
  }

  /** Comparing a key with others on the way through a tree or a heap of this many levels. */
  static double inOrder(@Nullable Object container, @Nullable Object key, double levels) {
    if (key == null || !isLong(key) || container == null || !usesNoOwnOrder(container)) {
      return 0;
    } else if ((container instanceof TreeMap || container instanceof TreeSet)
        && orderOf(container) == null) {
      return probe(container, key);
    }
    // Other paths are hidden or random, so the first key stands for all.
    for (Object first : keys(container)) {
      return levels * sharedStart(key, first);
    }
    return 0;
  }

  /** Restoring a heap of this many levels once its head is gone. */
  static double sinking(@Nullable Object container, double levels) {
    return container instanceof PriorityQueue<?> heap
            && heap.getClass() == PriorityQueue.class
            && isLong(heap.peek())
            && isJdkOrder(heap.comparator())
        ? levels * neighbours(heap, 2)
        : 0;
  }

  /** Adding many keys to a hash table. */
  static double allInTable(@Nullable Object table, @Nullable Object items) {
    double steps = 0;
    for (Object key : longKeys(items)) {
      steps += inTable(table, key);
    }
    return steps;
  }

  /** Sorting many keys. It charges as it goes, so that it meets the budget. */
  public static double sortingKeys(@Nullable Object items, @Nullable Object order) {
    if (isJdkOrder(order)) {
      Sorter sorter = new Sorter();
      for (Object key : longKeys(items)) {
        sorter.add(key);
      }
    }
    return 0;
  }

  /** Charges for a sort as for filling a tree, so that the order of the items does not matter. */
  static final class Sorter implements Comparator<Object> {
    private final Set<Object> tree = new TreeSet<>(this);
    private @Nullable Class<?> type;

    void add(@Nullable Object key) {
      if (key != null && isLong(key) && (type == null || type == key.getClass())) {
        tree.add(key);
        type = key.getClass();
      }
    }

    /** A tree compares its first key with itself, which a sort does not. */
    @Override
    public int compare(Object first, Object second) {
      return type == null ? 0 : NATURAL.compare(first, second);
    }
  }

  /** One comparison for each item, as in finding the greatest. */
  public static double scanningKeys(@Nullable Object items, @Nullable Object order) {
    return isJdkOrder(order) ? neighbours(longKeys(items), Integer.MAX_VALUE) : 0;
  }

  /** A binary search. */
  public static double bisectingKeys(
      @Nullable Object items, @Nullable Object key, @Nullable Object order) {
    if (items == null || key == null || !isLong(key) || !isJdkOrder(order)) {
      return 0;
    }
    List<?> list = items instanceof Object[] array ? Arrays.asList(array) : (List<?>) items;
    int direction = Collections.reverseOrder().equals(order) ? -1 : 1;
    double steps = 0;
    int low = 0;
    int high = Subclasses.isReadable(list) ? list.size() : 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      Object other = list.get(middle);
      if (other == null || other.getClass() != key.getClass()) {
        break;
      }
      steps += sharedStart(key, other);
      int sign = direction * naturally(key, other);
      low = sign >= 0 ? middle + 1 : low;
      high = sign <= 0 ? middle : high;
    }
    return steps;
  }

  /** The items of a range of an array, to price their keys. */
  public static @Nullable Object between(Object @Nullable [] items, int from, int to) {
    return items == null || from < 0 || from > to || to > items.length
        ? null
        : Arrays.asList(items).subList(from, to);
  }

  /** A tree's or a heap's comparator; null for the natural order, and for any other container. */
  static @Nullable Object orderOf(@Nullable Object container) {
    if (container instanceof SortedSet<?> set) {
      return set.comparator();
    } else if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return container instanceof PriorityQueue<?> heap ? heap.comparator() : null;
  }

  /** Whether a look-up here calls no comparator but the JDK's. Any other is counted as it runs. */
  static boolean usesNoOwnOrder(Object container) {
    boolean showsItsOrder = container instanceof SortedSet || container instanceof SortedMap;
    return Subclasses.isReadable(container)
        && (showsItsOrder || Views.shape(container).kind() != ContainerKind.TREE)
        && isJdkOrder(orderOf(container));
  }

  static boolean holds(Object container, @Nullable Object key) {
    return container instanceof Map<?, ?> map
        ? map.containsKey(key)
        : ((Collection<?>) container).contains(key);
  }

  @SuppressWarnings("ReferenceEquality") // Each is one object, and no submitted equals may run.
  static boolean isJdkOrder(@Nullable Object order) {
    return order == null
        || order == Comparator.naturalOrder()
        || order == Collections.reverseOrder()
        || order == String.CASE_INSENSITIVE_ORDER;
  }

  private static boolean isLong(@Nullable Object key) {
    return key instanceof String text
        ? text.length() > SHORT
        : key instanceof BigInteger number && number.bitLength() > SHORT * Integer.SIZE;
  }

  private static double sharedStart(@Nullable Object key, @Nullable Object other) {
    return isLong(key) ? Math.max(0, Sizes.ordering(key, other) - SHORT) : 0;
  }

  @SuppressWarnings("unchecked")
  private static int naturally(Object first, Object second) {
    return ((Comparable<Object>) first).compareTo(second);
  }

  private static double neighbours(Iterable<?> keys, int most) {
    double steps = 0;
    int count = 0;
    Object previous = null;
    for (Object key : keys) {
      steps += sharedStart(key, previous);
      previous = key;
      if (++count == most) {
        break;
      }
    }
    return steps;
  }

  private static List<Object> longKeys(@Nullable Object items) {
    List<Object> found = new ArrayList<>();
    for (Object key : keys(items)) {
      if (!(key instanceof String || key instanceof BigInteger)) {
        break;
      } else if (isLong(key)) {
        found.add(key);
      }
    }
    return found;
  }

  private static Collection<?> keys(@Nullable Object items) {
    if (items instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (items == null || size(items) == 0 || !Subclasses.isReadable(items)) {
      return List.of();
    } else if (items instanceof Map<?, ?> map) {
      return map.keySet();
    }
    return items instanceof Collection<?> all ? all : List.of();
  }

  /** Looks up a stand-in for the key, which meets the very keys that it would. */
  private static double probe(@Nullable Object container, Object key) {
    StandIn standIn = new StandIn(key);
    try {
      if (container != null && Subclasses.isReadable(container)) {
        holds(container, standIn);
      }
    } catch (ClassCastException hiddenOrder) {
      return 0;
    }
    return standIn.steps;
  }

  @SuppressWarnings("ComparableType")
  private static final class StandIn implements Comparable<Object> {
    private final Object key;
    private double steps;

    StandIn(Object key) {
      this.key = key;
    }

    @Override
    public int compareTo(Object other) {
      steps += sharedStart(key, other);
      return naturally(key, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      steps += Math.max(0, Sizes.equality(key, other) - SHORT);
      return key.equals(other);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }
}
