package tally.worker.runtime.memory;

import static tally.worker.runtime.memory.ByteModel.OBJECT_HEADER;
import static tally.worker.runtime.memory.ByteModel.REFERENCE;
import static tally.worker.runtime.memory.ByteModel.padded;
import static tally.worker.runtime.memory.References.NO_INDEX;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import tally.worker.runtime.prices.Subclasses;
import tally.worker.runtime.prices.Views;

/**
 * Sizes the JDK's own objects by what their public methods show. Their private fields differ from
 * one JDK to the next, so they are never read.
 */
final class JdkObjectModel {
  static final int BOX = 24;

  /** A view, an iterator, or any other object whose contents are not its own or not known. */
  private static final int SMALL = 32;

  /** An empty container, text or big number, with the array behind it. */
  private static final int EMPTY = 56;

  private static final int LINKED_ITEM = 40;
  private static final int HASHED_ITEM = 56;
  private static final int TREE_ITEM = 64;
  private static final int LINKED_HASHED_ITEM = 72;

  private static final Class<?> COPIES = Collections.nCopies(2, 0).getClass();

  private static final ClassValue<Integer> ITEM_BYTES =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          return itemBytes(type);
        }
      };

  private JdkObjectModel() {}

  /**
   * Whether the JVM shares this box between all who ask for its number. Such a box is counted at
   * each use, or memory would seem to leap where a solution's numbers pass 127.
   */
  static boolean isSharedBox(Object object) {
    if (!(object instanceof Integer || object instanceof Long || object instanceof Short)) {
      return false;
    }
    long value = ((Number) object).longValue();
    return value == (byte) value;
  }

  /** As {@link ByteModel#visit}, for an object of a JDK class that is no array. */
  static long visit(Object object, References references) {
    if (object instanceof Integer || object instanceof Character || object instanceof Boolean) {
      return BOX;
    } else if (object instanceof Collection || object instanceof Map) {
      return container(object, references);
    } else if (object instanceof Map.Entry<?, ?> entry) {
      references.add(entry.getKey(), "key", NO_INDEX);
      references.add(entry.getValue(), "value", NO_INDEX);
    } else if (object instanceof Optional<?> optional) {
      references.add(optional.orElse(null), "value", NO_INDEX);
    } else if (object instanceof AtomicReference<?> atomic) {
      references.add(atomic.get(), "value", NO_INDEX);
    } else if (object instanceof AtomicReferenceArray<?> slots) {
      for (int i = 0; i < slots.length(); i++) {
        references.add(slots.get(i), null, i);
      }
      return EMPTY + (long) REFERENCE * slots.length();
    } else {
      return withoutReferences(object);
    }
    return SMALL;
  }

  /** The part of any other object that its nearest superclass in the JDK accounts for. */
  static long visitInherited(Object object, References references) {
    if (!(object instanceof Collection || object instanceof Map)) {
      return OBJECT_HEADER;
    }
    Class<?> base = Subclasses.jdkBase(object.getClass());
    if (base == Object.class || Modifier.isAbstract(base.getModifiers())) {
      return OBJECT_HEADER;
    }
    return EMPTY
        + ITEM_BYTES.get(base) * items(object, Subclasses.inheritedItems(object), references);
  }

  private static long container(Object container, References references) {
    int itemBytes = Views.isRange(container) ? 0 : ITEM_BYTES.get(container.getClass());
    if (Views.wrapsOwnCode(container)) {
      return SMALL;
    }
    Collection<?> items =
        container instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) container;
    try {
      long count = items(container, items.iterator(), references);
      return itemBytes == 0 ? SMALL : EMPTY + itemBytes * count;
    } catch (ConcurrentModificationException staleView) {
      return SMALL;
    }
  }

  private static long items(Object container, Iterator<?> items, References references) {
    // A map's own entries are part of its size, whichever view shows them.
    boolean entries =
        container instanceof Map || container.getClass().getName().endsWith("EntrySet");
    boolean indexed = container instanceof List;
    boolean allAlike = container.getClass() == COPIES;
    int count = 0;
    while (items.hasNext() && !(allAlike && count > 0)) {
      Object item = items.next();
      if (entries && item instanceof Map.Entry<?, ?> entry) {
        references.add(entry.getKey(), null, NO_INDEX);
        references.add(entry.getValue(), null, NO_INDEX);
      } else {
        references.add(item, null, indexed ? count : NO_INDEX);
      }
      count++;
    }
    return count;
  }

  /** 0 for a view, whose items lie in another container. */
  private static int itemBytes(Class<?> type) {
    String name = type.getName();
    if (name.startsWith("java.util.ImmutableCollections$")) {
      return name.contains("Sub") ? 0 : name.contains("List") ? REFERENCE : HASHED_ITEM;
    } else if (!Modifier.isPublic(type.getModifiers())) {
      return 0;
    } else if (name.contains("LinkedHash")) {
      return LINKED_HASHED_ITEM;
    } else if (name.contains("Hash")) {
      return HASHED_ITEM;
    } else if (name.contains("Tree") || name.contains("SkipList")) {
      return TREE_ITEM;
    }
    return name.contains("Linked") ? LINKED_ITEM : REFERENCE;
  }

  private static long withoutReferences(Object object) {
    long contents = contents(object);
    if (contents >= 0) {
      return padded(EMPTY + contents);
    } else if (object instanceof Number) {
      return BOX;
    } else if (object instanceof Class || object instanceof Enum) {
      return 0;
    }
    return object.getClass() == Object.class ? OBJECT_HEADER : SMALL;
  }

  /** The bytes in the array behind a text, a number or a buffer; -1 for anything else. */
  private static long contents(Object object) {
    if (object instanceof Buffer buffer) {
      return (long) width(buffer) * buffer.capacity();
    } else if (object instanceof CharSequence text) {
      return 2L * text.length();
    } else if (object instanceof BigInteger number) {
      return (number.bitLength() + 7L) / 8;
    } else if (object instanceof BigDecimal number) {
      return contents(number.unscaledValue());
    } else if (object instanceof BitSet bits) {
      return (bits.length() + 7L) / 8;
    } else if (object instanceof StringJoiner joiner) {
      return 2L * joiner.length();
    } else if (object instanceof StringWriter writer) {
      return contents(writer.getBuffer());
    } else if (object instanceof ByteArrayOutputStream stream) {
      return stream.size();
    } else if (object instanceof AtomicIntegerArray slots) {
      return 4L * slots.length();
    }
    return object instanceof AtomicLongArray slots ? 8L * slots.length() : -1;
  }

  private static int width(Buffer buffer) {
    if (buffer instanceof LongBuffer || buffer instanceof DoubleBuffer) {
      return 8;
    } else if (buffer instanceof CharBuffer || buffer instanceof ShortBuffer) {
      return 2;
    }
    return buffer instanceof ByteBuffer ? 1 : 4;
  }
}
