package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import tally.api.Source;

/** Guesses how many items an input holds, and so what making another would cost. */
final class InputWeight {
  private static final int DEEPEST = 4;

  private InputWeight() {}

  /** An input of an unknown class is taken to hold n items. */
  static long of(@Nullable Object input, int n) {
    return of(input, n, 0);
  }

  private static long of(@Nullable Object value, int unknown, int depth) {
    if (value instanceof BigInteger big) {
      return 1L + big.bitLength() / Integer.SIZE;
    } else if (value == null || value instanceof Number || depth > DEEPEST) {
      return 1;
    } else if (value instanceof CharSequence text) {
      return 1L + text.length();
    } else if (value instanceof Collection<?> items) {
      return items.isEmpty() ? 1 : items.size() * of(items.iterator().next(), 1, depth + 1);
    } else if (value.getClass().isArray()) {
      int length = Array.getLength(value);
      return length == 0 ? 1 : length * of(Array.get(value, length / 2), 1, depth + 1);
    } else if (value instanceof Record record) {
      return Source.components(record).stream()
          .mapToLong(part -> of(part, unknown, depth + 1))
          .sum();
    }
    return unknown;
  }
}
