package tally.worker.runtime.prices;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.util.AbstractCollection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.worker.runtime.meter.Meter;

/** The sizes of arrays, texts and containers, and the functions that most price formulas use. */
public final class Sizes {
  /** About what a comparison and a move cost in a sort that a student writes well. */
  private static final int STEPS_PER_COMPARISON = 10;

  private static final long FRACTION_BITS = (1L << 52) - 1;
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);

  private static final WeakIdentityMap<Double> RESERVED = new WeakIdentityMap<>();

  private Sizes() {}

  /** Items, characters or words. A submitted container has only those that the JDK holds for it. */
  public static double size(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    // Only here can the JIT inline, so the commonest case stands alone.
    return value.getClass() == ArrayList.class ? ((ArrayList<?>) value).size() : usualSize(value);
  }

  private static double usualSize(Object value) {
    if (value instanceof String text) {
      return text.length();
    }
    // The usual cases come first: without the optimising compiler, reflection on arrays is slow.
    if (value instanceof Object[] items) {
      return items.length;
    }
    if (value instanceof int[] items) {
      return items.length;
    }
    if (value instanceof long[] items) {
      return items.length;
    }
    if (value instanceof double[] items) {
      return items.length;
    }
    Class<?> type = value.getClass();
    if (type == LinkedList.class
        || type == ArrayDeque.class
        || type == HashSet.class
        || type == PriorityQueue.class
        || Views.isFixedList(type)
        || Views.isArrayList(value)) {
      return ((AbstractCollection<?>) value).size();
    }
    return type == HashMap.class ? ((HashMap<?, ?>) value).size() : otherSize(value);
  }

  private static double otherSize(Object value) {
    if (value instanceof StringBuilder builder) {
      return builder.length();
    }
    if (!Subclasses.isJdk(value.getClass())) {
      if (value instanceof Regexes.Watched watched) {
        return watched.length();
      }
      return value instanceof Collection || value instanceof Map
          ? Subclasses.inheritedSize(value)
          : 0;
    }
    if (value instanceof Collection<?> items) {
      return Views.wrapsOwnCode(items) ? 0 : items.size();
    }
    if (value instanceof Map<?, ?> map) {
      return Views.wrapsOwnCode(map) ? 0 : map.size();
    }
    if (value instanceof CharSequence text) {
      return text.length();
    }
    if (value instanceof BitSet bits) {
      return bits.length() / (double) Long.SIZE;
    }
    if (value instanceof StringJoiner joiner) {
      return joiner.length();
    }
    if (value instanceof Buffer buffer) {
      return buffer.remaining();
    }
    return value.getClass().isArray() ? Array.getLength(value) : 0;
  }

  /** A count, cut to what the value holds: a call with a bad index throws, and does no work. */
  public static double within(double count, @Nullable Object value) {
    return max(0, min(count, size(value)));
  }

  /** Counts this many new slots as allocation, and costs as many steps. */
  public static double fresh(double slots) {
    if (slots < 1) {
      return 0;
    }
    Meter.allocate(Charges.whole(slots));
    return slots;
  }

  /** What ensureCapacity costs: nothing for room that is in use, or that it made before. */
  public static double reserving(@Nullable Object container, double slots) {
    Double before = container == null ? null : RESERVED.get(container);
    double more = slots - Math.max(size(container), before == null ? 0 : before);
    if (container != null && more > 0) {
      RESERVED.put(container, slots);
    }
    return container == null ? 0 : fresh(more);
  }

  /** The slots of an array with these dimensions, its rows included. */
  public static double cells(int @Nullable [] dimensions) {
    double total = 0;
    double level = 1;
    for (int length : dimensions == null ? new int[0] : dimensions) {
      level *= Math.max(0, length);
      total += level;
    }
    return total;
  }

  /** The logarithm to base 2: exact at powers of two, straight between them, and 0 below 1. */
  public static double lg(double n) {
    if (n <= 1) {
      return 0;
    }
    int exponent = Math.getExponent(n);
    // Math.scalb would give the same fraction, and is slow.
    long fraction = Double.doubleToRawLongBits(n) & FRACTION_BITS;
    return exponent + Double.longBitsToDouble(fraction | ONE_BITS) - 1;
  }

  /** The same for any order of the items, so that no input makes a library sort look linear. */
  public static double sorting(double n) {
    return STEPS_PER_COMPARISON * n * lg(n);
  }

  /** What visiting a value and everything in it costs, as hashCode does. */
  public static double weight(@Nullable Object value) {
    if (value instanceof String text) {
      return LongKeys.firstHash(text);
    }
    return value == null || value instanceof Integer ? 0 : ContentCosts.weight(value);
  }

  /** Like weight, for an array whose items are visited but not the arrays among them. */
  public static double itemsWeight(@Nullable Object array) {
    return ContentCosts.ofArray(array, false, false);
  }

  public static double deepWeight(@Nullable Object array) {
    return ContentCosts.ofArray(array, false, true);
  }

  /** What equals costs: the distance to the first difference. */
  public static double equality(@Nullable Object first, @Nullable Object second) {
    if (first == second || first == null || second == null || first instanceof Integer) {
      return 0;
    }
    Comparison comparison = new Comparison();
    comparison.values(first, second);
    return comparison.steps();
  }

  /** What compareTo costs. */
  public static double ordering(@Nullable Object first, @Nullable Object second) {
    if (first instanceof Integer || first instanceof Double) {
      return 0;
    }
    if (first instanceof Number) {
      return BigIntegers.comparison(first, second);
    }
    // A builder knows that it equals itself. A string has to look.
    boolean walks = first instanceof String || (first instanceof CharSequence && first != second);
    return walks ? TextSearches.commonPrefix(first, second) : 0;
  }

  public static double multiplication() {
    Meter.count(Metric.MULTIPLICATIONS, 1);
    return 0;
  }

  public static double division() {
    Meter.count(Metric.DIVISIONS, 1);
    return 0;
  }

  /** Math.min and max on doubles are slow calls in the first JIT tier. */
  public static double min(double first, double second) {
    return first < second ? first : second;
  }

  public static double max(double first, double second) {
    return first > second ? first : second;
  }
}
