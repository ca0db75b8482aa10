package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.lg;
import static tally.worker.runtime.prices.Sizes.size;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/** What operations on collections and maps cost, by the structure behind the receiver. */
public final class Containers {
  private static final int HASH_LOOKUP = 4;
  private static final int STEPS_PER_LEVEL = 4;

  private Containers() {}

  /** Reaching an index. */
  public static double seek(@Nullable Object list, double index) {
    return list instanceof ArrayList ? 0 : seekInAny(list, index);
  }

  private static double seekInAny(@Nullable Object list, double index) {
    return Views.isOverAnArray(list) ? 0 : seek(list, Views.shape(list), index);
  }

  private static double seek(@Nullable Object list, ContainerInfo shape, double index) {
    return switch (shape.kind()) {
      case LINKED -> {
        double size = size(list);
        double following = shape.following(index, size);
        yield Math.max(0, Math.min(shape.before() + size - following, following + shape.beyond()));
      }
      case TREE -> descent(list, shape);
      default -> 0;
    };
  }

  /** Adding or removing at an index. */
  public static double shift(@Nullable Object list, double index) {
    ContainerInfo shape = Views.shape(list);
    return switch (shape.kind()) {
      case ARRAY -> Sizes.within(shape.following(index, size(list)), list) + shape.beyond();
      case COPYING -> Sizes.fresh(shape.before() + size(list) + shape.beyond());
      case HEAP -> descent(list, shape) + LongKeys.sinking(list, levels(list, shape));
      default -> seek(list, shape, index);
    };
  }

  /** Adding or removing at the far end. */
  public static double atEnd(@Nullable Object container) {
    if (container instanceof ArrayList || container instanceof LinkedList) {
      return 0;
    }
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case ARRAY, LINKED, COPYING -> shift(container, size(container));
      case TREE, HEAP -> descent(container, shape);
      default -> 0;
    };
  }

  /** Overwriting one item. */
  public static double overwrite(@Nullable Object list, double index) {
    if (Views.isArrayList(list)) {
      return 0;
    }
    return Views.shape(list).kind() == ContainerKind.COPYING
        ? shift(list, index)
        : seek(list, index);
  }

  /** New slots in a container, which may make it the largest so far. */
  public static double room(@Nullable Object container, double slots) {
    if (knowsItsSize(container)) {
      Meter.hold((long) (size(container) + slots));
    }
    return Sizes.fresh(slots);
  }

  /** Adding one item wherever the container puts it. Growth is amortised to one slot. */
  public static double insert(@Nullable Object container, @Nullable Object key) {
    if (container != null && container.getClass() == ArrayList.class) {
      Meter.grow(((ArrayList<?>) container).size());
      return 1;
    } else if (container instanceof ArrayList || container instanceof ArrayDeque) {
      return room(container, 1);
    }
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case HASH -> room(container, 1) + HASH_LOOKUP + hashed(container, key);
      case IDENTITY -> room(container, 1) + HASH_LOOKUP;
      case TREE, HEAP -> room(container, 1) + descentFor(container, shape, key);
      default -> room(container, 1) + atEnd(container);
    };
  }

  /** Adding one item at the near end. */
  public static double insertFirst(@Nullable Object container, @Nullable Object key) {
    return container instanceof LinkedHashSet
        ? insert(container, key)
        : room(container, 1) + shift(container, 0);
  }

  /** Adding all of another container's items, less what {@link #placing} them costs. */
  public static double insertAll(@Nullable Object container, @Nullable Object items) {
    double count = size(items);
    return room(container, count)
        + switch (Views.shape(container).kind()) {
          case OWN, TREE, HEAP -> gaps(items);
          case HASH -> hashing(items) + LongKeys.allInTable(container, items);
          case IDENTITY -> HASH_LOOKUP * count + gaps(items);
          default -> atEnd(container) + gaps(items);
        };
  }

  /**
   * Putting many items in order in a tree or a heap, which then holds this many. An empty tree is
   * built in one pass from another that has its order.
   */
  @SuppressWarnings("ReferenceEquality") // No submitted equals may run.
  public static double placing(@Nullable Object container, @Nullable Object items, double total) {
    ContainerInfo shape = Views.shape(container);
    if (container == null
        || items == null
        || (shape.kind() != ContainerKind.TREE && shape.kind() != ContainerKind.HEAP)) {
      return 0;
    }
    Object order = Subclasses.isReadable(container) ? LongKeys.orderOf(container) : null;
    boolean inOnePass =
        (container instanceof TreeSet || container instanceof TreeMap)
            && (items instanceof SortedSet || items instanceof SortedMap)
            && Subclasses.isReadable(items)
            && total == size(items)
            && LongKeys.orderOf(items) == order;
    return inOnePass
        ? STEPS_PER_LEVEL * total
        : 2 * STEPS_PER_LEVEL * size(items) * lg(1 + total) + LongKeys.sortingKeys(items, order);
  }

  /** The same once a call has returned, since a tree keeps only the items that differ. */
  public static double placed(@Nullable Object container, @Nullable Object items, boolean result) {
    return placing(container, items, knowsItsSize(container) ? size(container) : size(items));
  }

  /** Putting a container's items, or a map's keys, into a hash table. */
  public static double hashing(@Nullable Object items) {
    Object keys =
        items instanceof Map<?, ?> map && Subclasses.isReadable(map) ? map.keySet() : items;
    return HASH_LOOKUP * size(items)
        + (keys instanceof Object[] ? Sizes.itemsWeight(keys) : Sizes.weight(keys));
  }

  /** The same for an array of entries, or of keys and values in turn. */
  public static double hashingKeys(Object @Nullable [] parts) {
    double steps = 0;
    for (int at = 0; parts != null && at < parts.length; at++) {
      if (parts instanceof Map.Entry<?, ?>[] entries) {
        boolean jdk = entries[at] != null && Subclasses.isJdk(entries[at].getClass());
        steps += jdk ? Sizes.weight(entries[at].getKey()) : 0;
      } else if (at % 2 == 0) {
        steps += Sizes.weight(parts[at]);
      }
    }
    return HASH_LOOKUP * size(parts) + steps;
  }

  /** Finding one item or key. A list is searched only as far as the item. */
  public static double search(@Nullable Object container, @Nullable Object key) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case HASH -> HASH_LOOKUP + hashed(container, key);
      case IDENTITY -> HASH_LOOKUP;
      case TREE -> descentFor(container, shape, key);
      default -> Searches.forwards(container, key);
    };
  }

  /** Finding one item and taking it out. */
  public static double delete(@Nullable Object container, @Nullable Object key) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case ARRAY -> Math.max(size(container), search(container, key)) + shape.beyond();
      case COPYING -> shift(container, 0);
      case HEAP -> search(container, key) + descent(container, shape);
      default -> search(container, key);
    };
  }

  /** Reaching the first or the last key of a tree or a linked table. */
  public static double lookup(@Nullable Object container) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case TREE -> descent(container, shape);
      default -> HASH_LOOKUP;
    };
  }

  /** What removeAll costs besides its searches. A set walks whichever of the two is smaller. */
  public static double subtraction(@Nullable Object container, @Nullable Object items) {
    if (container instanceof Set) {
      return size(container) > size(items) ? 0 : gaps(container);
    }
    return gaps(container) + atEnd(container);
  }

  /** The empty buckets that a walk over a whole hash table passes, beyond the usual few. */
  public static double gaps(@Nullable Object container) {
    return EmptyBuckets.of(container).all();
  }

  /** Visiting every item. */
  public static double walk(@Nullable Object container) {
    return size(container) + gaps(container);
  }

  /** Copying every item. */
  public static double copying(@Nullable Object container) {
    return Sizes.fresh(size(container)) + gaps(container);
  }

  /** What copyOf costs: a list that cannot change is its own copy. */
  public static double freezing(@Nullable Object items) {
    return items != null && Views.isWholeFixedList(items.getClass()) ? 0 : copying(items);
  }

  /** Visiting every item and closing up, which moves what lies beyond a sublist too. */
  public static double sweep(@Nullable Object container) {
    return walk(container) + atEnd(container);
  }

  /** What clear costs. A whole tree only drops its root. */
  public static double clearing(@Nullable Object container) {
    boolean tree = container instanceof TreeMap || container instanceof TreeSet;
    return tree && knowsItsSize(container) ? 0 : sweep(container);
  }

  /** The size, or 0 for a container that would have to count its items. */
  public static double known(@Nullable Object container) {
    return knowsItsSize(container) ? size(container) : 0;
  }

  /** What size() costs. */
  public static double counting(@Nullable Object container) {
    return container == null || knowsItsSize(container) || CountedRange.isUnchanged(container)
        ? 0
        : size(container);
  }

  /** Finding whether a range of a tree has any key. */
  public static double probing(@Nullable Object tree) {
    return knowsItsSize(tree) ? 0 : lookup(tree);
  }

  /** Reaching the last item. */
  public static double seekLast(@Nullable Object container) {
    return seek(container, known(container));
  }

  /** A binary search, which on a linked list also walks it. */
  public static double bisection(@Nullable Object list) {
    double walk = Views.shape(list).kind() == ContainerKind.LINKED ? size(list) : 0;
    return STEPS_PER_LEVEL * lg(size(list)) + walk;
  }

  /** What filling this container cost beyond a step an item, when the JDK filled it unseen. */
  public static double building(@Nullable Object container) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case TREE, HEAP -> size(container) * descent(container, shape) + longKeysOf(container);
      case HASH -> hashing(container) - (HASH_LOOKUP + 1) * size(container);
      default -> 0;
    };
  }

  private static double longKeysOf(@Nullable Object container) {
    return container != null && LongKeys.usesNoOwnOrder(container)
        ? LongKeys.sortingKeys(container, null)
        : 0;
  }

  /** The others have to count their items, so no constant price may ask for their size. */
  private static boolean knowsItsSize(@Nullable Object container) {
    return container instanceof AbstractList
        || container instanceof HashMap
        || container instanceof HashSet
        || container instanceof ArrayDeque
        || container instanceof PriorityQueue
        || !(container instanceof ConcurrentLinkedQueue
            || container instanceof ConcurrentLinkedDeque
            || Views.shape(container).isRange());
  }

  private static double hashed(@Nullable Object table, @Nullable Object key) {
    return key instanceof Integer ? 0 : Sizes.weight(key) + LongKeys.inTable(table, key);
  }

  private static double levels(@Nullable Object tree, ContainerInfo shape) {
    return lg(1 + (shape.isRange() ? shape.treeSize() : size(tree)));
  }

  private static double descent(@Nullable Object tree, ContainerInfo shape) {
    return STEPS_PER_LEVEL * levels(tree, shape);
  }

  private static double descentFor(
      @Nullable Object tree, ContainerInfo shape, @Nullable Object key) {
    double levels = levels(tree, shape);
    return STEPS_PER_LEVEL * levels + LongKeys.inOrder(tree, key, levels);
  }
}
