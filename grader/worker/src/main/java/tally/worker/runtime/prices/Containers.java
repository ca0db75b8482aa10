package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.lg;
import static tally.worker.runtime.prices.Sizes.size;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/** What operations on collections and maps cost, by the structure behind the receiver. */
public final class Containers {
  private static final int HASH_LOOKUP = 4;
  private static final int STEPS_PER_LEVEL = 4;

  /** Only a list of copies is longer, and walking it could take longer than the budget allows. */
  private static final int LONGEST_WALK = 1 << 25;

  private Containers() {}

  /** Reaching an index. */
  public static double seek(@Nullable Object list, double index) {
    return Views.isArrayList(list) ? 0 : seek(list, Views.shape(list), index);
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
      case HEAP -> descent(list, shape);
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
    if (container instanceof ArrayList || container instanceof ArrayDeque) {
      return room(container, 1);
    }
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case HASH -> room(container, 1) + HASH_LOOKUP + Sizes.weight(key);
      default -> room(container, 1) + atEnd(container);
    };
  }

  /** Adding one item at the near end. */
  public static double insertFirst(@Nullable Object container, @Nullable Object key) {
    return container instanceof LinkedHashSet
        ? insert(container, key)
        : room(container, 1) + shift(container, 0);
  }

  /** Adding all of another container's items. */
  public static double insertAll(@Nullable Object container, @Nullable Object items) {
    double count = size(items);
    ContainerInfo shape = Views.shape(container);
    return room(container, count)
        + switch (shape.kind()) {
          case OWN -> 0;
          case HASH -> hashing(items);
          case TREE, HEAP -> count * (descent(container, shape) + STEPS_PER_LEVEL * lg(count));
          default -> atEnd(container);
        };
  }

  /** Putting a container's items, or a map's keys, into a hash table. */
  public static double hashing(@Nullable Object items) {
    return HASH_LOOKUP * size(items) + (items instanceof Collection ? Sizes.weight(items) : 0);
  }

  /** Finding one item or key. A list is searched only as far as the item. */
  public static double search(@Nullable Object container, @Nullable Object key) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case HASH -> HASH_LOOKUP + Sizes.weight(key);
      case TREE -> descent(container, shape);
      default -> position(container, key) * (1 + Sizes.weight(key));
    };
  }

  /** Finding one item and taking it out. */
  public static double delete(@Nullable Object container, @Nullable Object key) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case ARRAY -> size(container) + shape.beyond();
      case COPYING -> shift(container, 0);
      case HEAP -> search(container, key) + descent(container, shape);
      default -> search(container, key);
    };
  }

  /** Finding an item that is not known in advance. */
  public static double lookup(@Nullable Object container) {
    ContainerInfo shape = Views.shape(container);
    return switch (shape.kind()) {
      case OWN -> 0;
      case HASH -> HASH_LOOKUP;
      case TREE -> descent(container, shape);
      default -> size(container);
    };
  }

  /** What removeAll costs: a set walks whichever of the two is smaller. */
  public static double subtraction(@Nullable Object container, @Nullable Object items) {
    ContainerKind kind = Views.shape(container).kind();
    boolean isSet = kind == ContainerKind.HASH || kind == ContainerKind.TREE;
    return isSet && size(container) > size(items)
        ? size(items) * lookup(container)
        : sweep(container) + size(container) * lookup(items);
  }

  /** Visiting every item and closing the gaps, which moves what lies beyond a sublist too. */
  public static double sweep(@Nullable Object container) {
    return size(container) + atEnd(container);
  }

  /** What size() costs. */
  public static double counting(@Nullable Object container) {
    return knowsItsSize(container) ? 0 : size(container);
  }

  /** Reaching the last item. */
  public static double seekLast(@Nullable Object container) {
    return seek(container, knowsItsSize(container) ? size(container) : 0);
  }

  /** A binary search, which on a linked list also walks it. */
  public static double bisection(@Nullable Object list) {
    double walk = Views.shape(list).kind() == ContainerKind.LINKED ? size(list) : 0;
    return STEPS_PER_LEVEL * lg(size(list)) + walk;
  }

  /** What filling this container cost beyond a step an item, when the JDK filled it unseen. */
  public static double building(@Nullable Object container) {
    ContainerInfo shape = Views.shape(container);
    boolean ordered = shape.kind() == ContainerKind.TREE || shape.kind() == ContainerKind.HEAP;
    return ordered ? size(container) * descent(container, shape) : 0;
  }

  /** The others have to count their items, so no constant price may ask for their size. */
  private static boolean knowsItsSize(@Nullable Object container) {
    return Views.isArrayList(container)
        || container instanceof LinkedList
        || !(container instanceof ConcurrentLinkedQueue
            || container instanceof ConcurrentLinkedDeque
            || Views.shape(container).isRange());
  }

  private static double descent(@Nullable Object tree, ContainerInfo shape) {
    return STEPS_PER_LEVEL * lg(1 + (shape.isRange() ? shape.treeSize() : size(tree)));
  }

  /** Compares only where no submitted equals could run, so it may find the item too late. */
  private static double position(@Nullable Object container, @Nullable Object key) {
    double size = size(container);
    if (!(container instanceof Collection<?> items)
        || !Subclasses.isJdk(items.getClass())
        || size > LONGEST_WALK) {
      return size;
    }
    boolean plainValue =
        (key instanceof String || key instanceof Number || key instanceof Character)
            && Subclasses.isJdk(key.getClass());
    int position = 0;
    for (Object item : items) {
      position++;
      if (item == key || (plainValue && key != null && key.equals(item))) {
        break;
      }
    }
    return position;
  }
}
