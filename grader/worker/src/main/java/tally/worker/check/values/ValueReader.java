package tally.worker.check.values;

import java.nio.Buffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;
import tally.api.values.ValueKind;
import tally.api.values.ValueWriter;
import tally.protocol.util.Amounts;
import tally.worker.check.values.ValueNode.Form;
import tally.worker.check.values.ValueNode.Summary;

/**
 * Takes one value apart, one level deep. The JDK's types are read in one way; a subclass says how
 * other objects are.
 */
abstract class ValueReader {
  private static final int BYTES_FOR_AN_OBJECT = 560;

  private @Nullable String unreadable;
  private boolean metered;
  private long objects;
  private long mostObjects = Long.MAX_VALUE;

  /** A node or a summary for an object of a class outside the JDK. */
  abstract Object readObject(Object value, ClassLayout layout);

  /** Takes no more objects apart than the heap has room for, beside an input and its copy. */
  final void keepWithin(long heap) {
    mostObjects = heap / BYTES_FOR_AN_OBJECT / 10_000 * 10_000;
  }

  /** Names something met whose contents cannot be compared. */
  final @Nullable String unreadable() {
    return unreadable;
  }

  final boolean metTooMany() {
    return objects > mostObjects;
  }

  /** A node whose parts are not yet read, or a part that has none. */
  final Object read(Object value, boolean isField) {
    ClassLayout layout = ClassLayout.of(value);
    ValueKind kind = layout.kind();
    if (kind == ValueKind.ATOM) {
      return value;
    } else if (kind == ValueKind.ARRAY) {
      return value instanceof char[] text
          ? new String(text)
          : ValueNode.of(
              value, Form.SEQUENCE, value instanceof Object[] items ? changeable(items) : value);
    } else if (!metered && value.getClass().getClassLoader() != null) {
      metered = true;
      OwnCode.allow();
    }
    if (value instanceof PriorityQueue<?> queue) {
      return ValueNode.of(value, Form.SEQUENCE, inOrderOfRemoval(queue));
    } else if (value instanceof Collection<?> items) {
      return ValueNode.of(
          value, value instanceof Set ? Form.SET : Form.SEQUENCE, changeable(items.toArray()));
    } else if (value instanceof Map<?, ?> map) {
      return ValueNode.of(
          value, Form.MAP, map.entrySet().stream().map(ValueReader::entry).toArray());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return entry(entry);
    } else if (kind == ValueKind.HOLDER) {
      Object held =
          value instanceof Optional<?> optional
              ? optional.orElse(null)
              : ((AtomicReference<?>) value).get();
      return ValueNode.of(value, Form.HOLDER, new Object[] {held});
    } else if (kind == ValueKind.RECORD
        || (kind == ValueKind.OBJECT && !(value instanceof Iterator))) {
      if (++objects > mostObjects) {
        unreadable =
            "more than %s objects like %s, unless --worker-memory is larger"
                .formatted(Amounts.exact(mostObjects), layout.name());
        return new Summary("\0too many", layout.described());
      }
      return readObject(value, layout);
    } else if (kind == ValueKind.FUNCTION && value instanceof Iterable<?> iterable) {
      return ValueNode.of(value, Form.SEQUENCE, itemsOf(iterable));
    }
    String text =
        value instanceof Buffer && !(value instanceof CharSequence) ? null : ownText(value, layout);
    if (text != null) {
      return value instanceof CharSequence ? text : new Summary(text, text);
    }
    // An object may hold a comparator or a source of chance, which is no part of its value.
    if (unreadable == null && !(isField && kind != ValueKind.OPAQUE)) {
      unreadable = layout.described();
    }
    return new Summary("\0unreadable", layout.described());
  }

  /**
   * What the object's {@code toString} gives; null if it has none, or that fails or says nothing.
   */
  static @Nullable String ownText(Object value, ClassLayout layout) {
    String text = layout.overrides("toString") ? OwnCode.call(value::toString, null) : null;
    return text == null || ClassLayout.showsAddress(text) ? null : text;
  }

  /** An endless iterator that is the solution's spends the budget of {@link OwnCode}. */
  static Object[] itemsOf(Iterable<?> iterable) {
    return StreamSupport.stream(iterable.spliterator(), false).toArray();
  }

  private static ValueNode entry(Map.Entry<?, ?> entry) {
    return ValueNode.of(entry, Form.ENTRY, new Object[] {entry.getKey(), entry.getValue()});
  }

  private static @Nullable Object[] changeable(@Nullable Object[] items) {
    return Arrays.copyOf(items, items.length, Object[].class);
  }

  /** The order within the heap's array, and among ties, depends on how the queue was filled. */
  @SuppressWarnings("unchecked") // The queue has compared these items in this way.
  private static Object[] inOrderOfRemoval(PriorityQueue<?> queue) {
    Comparator<Object> order =
        queue.comparator() == null
            ? (first, second) -> ((Comparable<Object>) first).compareTo(second)
            : (Comparator<Object>) queue.comparator();
    Object[] items = queue.toArray();
    Arrays.sort(items, order.thenComparingLong(item -> Hashes.of(ValueWriter.toRead(item, 200))));
    return items;
  }
}
