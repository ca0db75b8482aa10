package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.size;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.prices.Comparison.Verdict;

/** What searching and comparing sequences costs: the distance covered before the call stops. */
public final class Searches {
  private Searches() {}

  /** From the front as far as the item. */
  static double forwards(@Nullable Object container, @Nullable Object key) {
    if (!(container instanceof Collection<?> items) || !Subclasses.isReadable(items)) {
      return size(container);
    }
    Comparison comparison = new Comparison();
    EmptyBuckets buckets = EmptyBuckets.of(items);
    double empties = 0;
    for (Object item : items) {
      empties += buckets.next();
      if (comparison.items(key, item) != Verdict.DIFFERENT || ContentCosts.isCopies(items)) {
        break;
      }
    }
    return empties + comparison.steps();
  }

  /** From an index as far as the item. */
  public static double searchFrom(@Nullable List<?> list, @Nullable Object key, int from) {
    boolean valid = list != null && Subclasses.isReadable(list) && from >= 0 && from < size(list);
    return valid && list != null ? forwards(list.subList(from, list.size()), key) : 0;
  }

  /** From an index, or from the last item, back as far as the item. */
  public static double searchBack(@Nullable Object container, @Nullable Object key, double from) {
    if (container == null || !Subclasses.isReadable(container)) {
      return size(container);
    }
    Comparison comparison = new Comparison();
    if (container instanceof List<?> list && !ContentCosts.isCopies(list)) {
      ListIterator<?> items = list.listIterator((int) Sizes.within(from + 1, list));
      boolean searching = true;
      while (searching && items.hasPrevious()) {
        searching = comparison.items(key, items.previous()) == Verdict.DIFFERENT;
      }
    } else if (container instanceof Deque<?> deque) {
      Iterator<?> items = deque.descendingIterator();
      boolean searching = true;
      while (searching && items.hasNext()) {
        searching = comparison.items(key, items.next()) == Verdict.DIFFERENT;
      }
    }
    return comparison.steps();
  }

  /** Looking through a map's values. */
  public static double searchValues(@Nullable Object container, @Nullable Object value) {
    return container instanceof Map<?, ?> map && Subclasses.isReadable(map)
        ? forwards(map.values(), value)
        : size(container);
  }

  /** What it costs, beyond a step each, to compare a value with every item. */
  public static double comparingEach(@Nullable Collection<?> items, @Nullable Object value) {
    if (items == null || value instanceof Integer || !Subclasses.isReadable(items)) {
      return 0;
    }
    Comparison comparison = new Comparison();
    double count = 0;
    for (Object item : items) {
      count++;
      if (comparison.items(value, item) == Verdict.UNKNOWN) {
        break;
      }
    }
    return comparison.steps() - count;
  }

  /** Two whole arrays, as far as their first difference. */
  public static double commonRun(@Nullable Object first, @Nullable Object second) {
    return first == second
        ? 0
        : commonRun(first, 0, (int) size(first), second, 0, (int) size(second));
  }

  /** The same for two ranges. A bad range makes the call throw, and costs nothing. */
  public static double commonRun(
      @Nullable Object first, int from, int to, @Nullable Object second, int start, int end) {
    int length = Math.min(to - from, end - start);
    if (length <= 0 || from < 0 || start < 0 || to > size(first) || end > size(second)) {
      return 0;
    } else if (first instanceof Object[] ours && second instanceof Object[] theirs) {
      Comparison comparison = new Comparison();
      int at = 0;
      while (at < length
          && comparison.items(ours[from + at], theirs[start + at]) == Verdict.EQUAL) {
        at++;
      }
      return comparison.steps();
    }
    int difference = mismatch(first, from, second, start, length);
    return difference < 0 ? length : difference + 1;
  }

  /** What equals costs on two arrays, whose lengths it compares first. */
  public static double equalRun(@Nullable Object first, @Nullable Object second) {
    return size(first) == size(second) ? commonRun(first, second) : 0;
  }

  public static double equalRun(
      @Nullable Object first, int from, int to, @Nullable Object second, int start, int end) {
    return to - from == end - start ? commonRun(first, from, to, second, start, end) : 0;
  }

  /** What deepEquals costs. */
  public static double deepEquality(@Nullable Object first, @Nullable Object second) {
    Comparison comparison = new Comparison();
    comparison.deeply(first, second);
    return comparison.steps();
  }

  /** Two buffers, as far as their first difference. */
  public static double commonRemainder(@Nullable Buffer first, @Nullable Object second) {
    int difference = 0;
    if (first instanceof ByteBuffer ours && second instanceof ByteBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof CharBuffer ours && second instanceof CharBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof ShortBuffer ours && second instanceof ShortBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof IntBuffer ours && second instanceof IntBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof LongBuffer ours && second instanceof LongBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof FloatBuffer ours && second instanceof FloatBuffer theirs) {
      difference = ours.mismatch(theirs);
    } else if (first instanceof DoubleBuffer ours && second instanceof DoubleBuffer theirs) {
      difference = ours.mismatch(theirs);
    }
    return difference < 0 ? size(first) : difference;
  }

  /** Where two ranges of arrays of one primitive type first differ, or -1. */
  static int mismatch(@Nullable Object first, int from, @Nullable Object second, int at, int n) {
    if (first instanceof int[] ours && second instanceof int[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof char[] ours && second instanceof char[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof long[] ours && second instanceof long[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof byte[] ours && second instanceof byte[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof boolean[] ours && second instanceof boolean[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof double[] ours && second instanceof double[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof short[] ours && second instanceof short[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    } else if (first instanceof float[] ours && second instanceof float[] theirs) {
      return Arrays.mismatch(ours, from, from + n, theirs, at, at + n);
    }
    return 0;
  }
}
