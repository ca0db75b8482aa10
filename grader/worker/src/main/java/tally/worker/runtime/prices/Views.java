package tally.worker.runtime.prices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records which container each view or iterator belongs to, since that decides its prices. */
public final class Views {
  private static final WeakIdentityMap<ContainerInfo> SHAPES = new WeakIdentityMap<>();

  private static final Class<?> SUBLIST = new ArrayList<>().subList(0, 0).getClass();

  private static final Class<?> AS_LIST = Arrays.asList(0, 0).getClass();
  private static final Class<?> ABSTRACT_SUBLIST = Arrays.asList(0, 0).subList(0, 0).getClass();
  private static final Class<?> FIXED_LIST = List.of().getClass();
  private static final Class<?> FIXED_PAIR = List.of(0, 0).getClass();
  private static final Class<?> FIXED_SUBLIST = List.of(0, 0).subList(0, 1).getClass();

  private Views() {}

  /** From List.of or Stream.toList, or a sublist of one. It never changes, so needs no tracking. */
  static boolean isFixedList(Class<?> type) {
    return type == FIXED_LIST || type == FIXED_SUBLIST || type == FIXED_PAIR;
  }

  static boolean isWholeFixedList(Class<?> type) {
    return type == FIXED_LIST || type == FIXED_PAIR;
  }

  /** An ArrayList or a sublist of one, which is read without any look-up. */
  static boolean isArrayList(@Nullable Object container) {
    return container != null
        && (container.getClass() == ArrayList.class || container.getClass() == SUBLIST);
  }

  /** One of the usual lists in which any index is reached at once. */
  static boolean isOverAnArray(@Nullable Object list) {
    Class<?> type = list == null ? ArrayList.class : list.getClass();
    return type == SUBLIST || type == ABSTRACT_SUBLIST || type == AS_LIST || isFixedList(type);
  }

  public static void forgetCollectedViews() {
    SHAPES.dropCollected();
    RecentSublists.clear();
    CountedRange.forget();
    LongKeys.forgetHashed();
  }

  /** Whether reading this JDK container would run submitted code. */
  public static boolean wrapsOwnCode(Object container) {
    return shape(container).kind() == ContainerKind.OWN;
  }

  /** Whether this is a part of a tree, though its class may be that of a whole one. */
  public static boolean isRange(Object container) {
    return shape(container).isRange();
  }

  static ContainerInfo shape(@Nullable Object container) {
    if (container == null) {
      return ContainerInfo.OWN;
    }
    // The usual classes are never views, and need no look-up.
    Class<?> type = container.getClass();
    if (type == ArrayList.class || type == AS_LIST || isFixedList(type)) {
      return ContainerInfo.ARRAY;
    } else if (type == LinkedList.class) {
      return ContainerInfo.LINKED;
    } else if (type == HashMap.class || type == HashSet.class) {
      return ContainerInfo.HASH;
    } else if (type == ArrayDeque.class) {
      return ContainerInfo.SEQUENCE;
    } else if (type == PriorityQueue.class) {
      return ContainerInfo.HEAP;
    } else if (type == SUBLIST) {
      return RecentSublists.shape(container);
    }
    ContainerInfo known = type == TreeMap.class ? ContainerInfo.TREE : SHAPES.get(container);
    if (known != null) {
      return known;
    }
    return type == ABSTRACT_SUBLIST
        ? ContainerInfo.ARRAY
        : ContainerInfo.whole(ContainerKind.ofClass(type));
  }

  /** Notes that the result shows all of the source. */
  public static @Nullable Object view(@Nullable Object result, @Nullable Object source) {
    return note(result, shape(source));
  }

  /** Notes that the result shows all of the source, from last to first. */
  public static @Nullable Object mirror(@Nullable Object result, @Nullable Object source) {
    ContainerInfo shape = shape(source).reversed();
    if (result != null && source != null && result.getClass() == SUBLIST) {
      RecentSublists.add(result, source, shape.beyond());
      return result;
    }
    return note(result, shape);
  }

  /** Notes that the result shows a map's values. Those of a range must be counted one by one. */
  public static @Nullable Object valuesView(@Nullable Object result, @Nullable Object map) {
    ContainerInfo shape = shape(map);
    if (shape.isRange()) {
      return note(result, new ContainerInfo(ContainerKind.SEQUENCE, 0, 0, shape.treeSize(), false));
    }
    return shape.kind() == ContainerKind.OWN ? note(result, shape) : result;
  }

  /** Notes that the result is a sublist. */
  public static @Nullable Object slice(@Nullable Object result, Object source, int from, int to) {
    if (isArrayList(source)) {
      RecentSublists.add(result, source, Sizes.size(source) - to);
      return result;
    }
    // Nothing can be added to or removed from these, so their sublists need no place.
    if (source.getClass() == AS_LIST
        || isFixedList(source.getClass())
        || (source.getClass() == ABSTRACT_SUBLIST && SHAPES.get(source) == null)) {
      return result;
    }
    ContainerInfo shape = shape(source);
    if (shape.kind() == ContainerKind.OWN) {
      return note(result, shape);
    }
    return note(result, shape.trimmed(from, Sizes.size(source) - to));
  }

  /** Notes that the result is a range of a tree. */
  public static @Nullable Object range(@Nullable Object result, Object source) {
    ContainerInfo shape = shape(source);
    boolean same = shape.isRange() || shape.kind() != ContainerKind.TREE;
    return note(
        result,
        same ? shape : new ContainerInfo(ContainerKind.TREE, 0, 0, Sizes.size(source), false));
  }

  /**
   * Charges for reaching the first item. The iterator that it returns knows its place, if a change
   * through it would shift an array, or charges as it goes, if it walks an emptied hash table.
   */
  public static @Nullable Iterator<?> tracked(
      @Nullable Iterator<?> result, Object source, String call) {
    if (result == null || !isTrackable(result, source)) {
      return result;
    } else if (isArrayList(source) || shiftsItems(source)) {
      return new PositionedIterator<>(result, source);
    }
    EmptyBuckets buckets = EmptyBuckets.of(source);
    if (buckets.all() > 0) {
      Charges.pay(buckets.first(), call, source);
      return new TolledIterator<>(result, item -> buckets.next(), call);
    }
    // A full table can still begin with a long gap, if its items are always taken from the front.
    Charges.pay(Containers.seek(source, 0) + buckets.next(), call, source);
    return result;
  }

  public static @Nullable Object trackedBothWays(@Nullable ListIterator<?> result, Object source) {
    return result != null && isTrackable(result, source) && shiftsItems(source)
        ? new PositionedListIterator<>(result, source)
        : result;
  }

  /** A collection's stream, which charges for the empty buckets that it passes. */
  public static @Nullable Object streamed(@Nullable Stream<?> result, Object source, String call) {
    EmptyBuckets buckets = EmptyBuckets.of(source);
    if (result == null || buckets.all() == 0) {
      Charges.pay(buckets.first(), call, source);
      return result;
    }
    return result.peek(item -> Charges.pay(buckets.next(), call, source));
  }

  /** What adding or removing through an iterator costs. */
  public static double shiftAt(@Nullable Object iterator) {
    if (!(iterator instanceof PositionedIterator<?> cursor)) {
      return 1;
    }
    // A ring closes the gap from its nearer end.
    return cursor.source instanceof ArrayDeque
        ? Math.min(cursor.index(), Sizes.size(cursor.source) - cursor.index() + 1)
        : Containers.shift(cursor.source, cursor.index());
  }

  private static boolean isTrackable(Object iterator, Object source) {
    return !isFixedList(source.getClass()) && Subclasses.isJdk(iterator.getClass());
  }

  private static boolean shiftsItems(Object source) {
    ContainerKind kind = isArrayList(source) ? ContainerKind.ARRAY : shape(source).kind();
    return kind == ContainerKind.ARRAY
        || kind == ContainerKind.HEAP
        || source instanceof ArrayDeque;
  }

  private static @Nullable Object note(@Nullable Object view, ContainerInfo shape) {
    if (view != null && Subclasses.isJdk(view.getClass())) {
      // Whole shapes are shared, and a record's equals is slow to start.
      @SuppressWarnings("ReferenceEquality")
      boolean plain = shape == ContainerInfo.whole(ContainerKind.ofClass(view.getClass()));
      if (!plain && !(view instanceof ArrayList)) {
        SHAPES.put(view, shape);
      }
    }
    return view;
  }
}
