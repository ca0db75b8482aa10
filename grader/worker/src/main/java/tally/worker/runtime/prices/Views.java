package tally.worker.runtime.prices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.ListIterator;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Remembers what stands behind views and iterators, which their classes do not tell. */
public final class Views {
  private static final WeakIdentityMap<Shape> SHAPES = new WeakIdentityMap<>();

  private static final Class<?> SUBLIST = new ArrayList<>().subList(0, 0).getClass();

  private static final Class<?> AS_LIST = Arrays.asList(0, 0).getClass();
  private static final Class<?> ABSTRACT_SUBLIST = Arrays.asList(0, 0).subList(0, 0).getClass();

  private Views() {}

  /** An ArrayList or a sublist of one, which is read without any look-up. */
  static boolean isArrayList(@Nullable Object container) {
    return container != null
        && (container.getClass() == ArrayList.class || container.getClass() == SUBLIST);
  }

  public static void forgetCollectedViews() {
    SHAPES.dropCollected();
    Slices.clear();
  }

  /** Whether reading this JDK container would run submitted code. */
  static boolean wrapsOwnCode(Object container) {
    return shape(container).kind() == Kind.OWN;
  }

  static Shape shape(@Nullable Object container) {
    if (container == null) {
      return Shape.OWN;
    }
    // The usual classes are never views, and need no look-up.
    Class<?> type = container.getClass();
    if (type == ArrayList.class || type == AS_LIST) {
      return Shape.ARRAY;
    } else if (type == LinkedList.class) {
      return Shape.LINKED;
    } else if (type == HashMap.class || type == HashSet.class) {
      return Shape.HASH;
    } else if (type == ArrayDeque.class) {
      return Shape.SEQUENCE;
    } else if (type == SUBLIST) {
      return Slices.shape(container);
    }
    Shape known = type == TreeMap.class ? Shape.TREE : SHAPES.get(container);
    if (known != null) {
      return known;
    }
    return type == ABSTRACT_SUBLIST ? Shape.ARRAY : Shape.whole(Kind.ofClass(type));
  }

  /** Notes that the result shows all of the source. */
  public static @Nullable Object view(@Nullable Object result, @Nullable Object source) {
    return note(result, shape(source));
  }

  /** Notes that the result is a sublist. */
  public static @Nullable Object slice(@Nullable Object result, Object source, int from, int to) {
    if (isArrayList(source)) {
      Slices.add(result, source, Sizes.size(source) - to);
      return result;
    }
    // Nothing can be added to or removed from Arrays.asList, so its sublists need no place.
    if (source.getClass() == AS_LIST
        || (source.getClass() == ABSTRACT_SUBLIST && SHAPES.get(source) == null)) {
      return result;
    }
    Shape shape = shape(source);
    if (shape.kind() == Kind.OWN) {
      return note(result, shape);
    }
    double beyond = shape.beyond() + Sizes.size(source) - to;
    return note(result, new Shape(shape.kind(), shape.before() + from, beyond, -1));
  }

  /** Notes that the result is a range of a tree. */
  public static @Nullable Object range(@Nullable Object result, Object source) {
    Shape shape = shape(source);
    boolean same = shape.isRange() || shape.kind() != Kind.TREE;
    return note(result, same ? shape : new Shape(Kind.TREE, 0, 0, Sizes.size(source)));
  }

  /** An iterator that knows its place, when a change through it would shift an array. */
  public static @Nullable Object tracked(@Nullable Iterator<?> result, Object source) {
    return needsTracking(result, source) && result != null ? new Cursor<>(result, source) : result;
  }

  public static @Nullable Object trackedBothWays(@Nullable ListIterator<?> result, Object source) {
    return needsTracking(result, source) && result != null
        ? new ListCursor<>(result, source)
        : result;
  }

  /** What adding or removing through an iterator costs. */
  public static double shiftAt(@Nullable Object iterator) {
    return iterator instanceof Cursor<?> cursor
        ? Containers.shift(cursor.source, cursor.index())
        : 1;
  }

  private static boolean needsTracking(@Nullable Object iterator, Object source) {
    if (iterator == null || !Subclasses.isJdk(iterator.getClass())) {
      return false;
    }
    return isArrayList(source) || shape(source).kind() == Kind.ARRAY;
  }

  private static @Nullable Object note(@Nullable Object view, Shape shape) {
    if (view != null && Subclasses.isJdk(view.getClass())) {
      // Whole shapes are shared, and a record's equals is slow to start.
      @SuppressWarnings("ReferenceEquality")
      boolean plain = shape == Shape.whole(Kind.ofClass(view.getClass()));
      if (!plain && !(view instanceof ArrayList)) {
        SHAPES.put(view, shape);
      }
    }
    return view;
  }
}
