package tally.worker.runtime.prices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Adds up what it costs to hash or to write out a value, through nested containers. */
final class ContentCosts {
  private static final int TYPICAL_TEXT = 4;
  private static final int DEEPEST = 200;
  private static final Class<?> COPIES = Collections.nCopies(2, 0).getClass();

  // Asked of every key of every hash table, where failing instanceof tests would be slow.
  private static final ClassValue<Boolean> WEIGHTLESS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (Class<?> heavy :
              List.of(
                  Collection.class,
                  Map.class,
                  Map.Entry.class,
                  Optional.class,
                  BitSet.class,
                  BigInteger.class,
                  BigDecimal.class)) {
            if (heavy.isAssignableFrom(type)) {
              return false;
            }
          }
          return true;
        }
      };

  private final boolean asText;
  private final boolean intoArrays;
  // A container that appears many times is walked once, so this ends even where the call would not.
  private @Nullable IdentityHashMap<Object, Double> walked;

  private ContentCosts(boolean asText, boolean intoArrays) {
    this.asText = asText;
    this.intoArrays = intoArrays;
  }

  static double weight(Object value) {
    return WEIGHTLESS.get(value.getClass()) ? 0 : new ContentCosts(false, false).cost(value, 0);
  }

  static double text(@Nullable Object value) {
    return value instanceof String text
        ? text.length()
        : new ContentCosts(true, false).cost(value, 0);
  }

  static double ofArray(@Nullable Object array, boolean asText, boolean deep) {
    return array == null ? 0 : new ContentCosts(asText, deep).walk(array, 0);
  }

  /** Whether this is from nCopies, which holds its one item once. */
  static boolean isCopies(Object items) {
    return items.getClass() == COPIES;
  }

  private double cost(@Nullable Object value, int depth) {
    double small = asText ? TYPICAL_TEXT : 0;
    if (value == null || value instanceof Integer || value instanceof Double) {
      return small;
    }
    if (value instanceof BigInteger || value instanceof BigDecimal) {
      return asText ? BigIntegers.decimal(value) : BigIntegers.words(value);
    }
    if (value instanceof String text && !asText) {
      return LongKeys.firstHash(text);
    }
    if (value instanceof CharSequence || value instanceof StringJoiner) {
      return asText ? Sizes.size(value) : 0;
    }
    if (value instanceof BitSet) {
      return Sizes.size(value) * (asText ? Long.SIZE : 1);
    }
    boolean nests =
        value instanceof Collection
            || value instanceof Map
            || value instanceof Map.Entry
            || value instanceof Optional
            || (intoArrays && value.getClass().isArray());
    if (!nests || depth > DEEPEST) {
      return small;
    }
    return depth == 0 ? walk(value, 0) : walkOnce(value, depth);
  }

  private double walkOnce(Object container, int depth) {
    if (walked == null) {
      walked = new IdentityHashMap<>();
    }
    Double known = walked.putIfAbsent(container, 0.0);
    if (known != null) {
      return known;
    }
    double cost = walk(container, depth);
    walked.put(container, cost);
    return cost;
  }

  private double walk(Object container, int depth) {
    if (container instanceof Object[] items) {
      return sum(Arrays.asList(items), depth);
    }
    if (container.getClass().isArray()
        || !(Subclasses.isJdk(container.getClass()) || Subclasses.isReadable(container))) {
      return Sizes.size(container) * (asText ? TYPICAL_TEXT + 2 : 1);
    }
    if (container instanceof Map<?, ?> map) {
      return Views.wrapsOwnCode(map) ? 0 : sum(map.keySet(), depth) + sum(map.values(), depth);
    }
    if (container instanceof Map.Entry<?, ?> entry) {
      return cost(entry.getKey(), depth + 1) + cost(entry.getValue(), depth + 1);
    }
    if (container instanceof Optional<?> optional) {
      return cost(optional.orElse(null), depth + 1);
    }
    return Views.wrapsOwnCode(container) ? 0 : sum((Collection<?>) container, depth);
  }

  private double sum(Collection<?> items, int depth) {
    double total = Containers.gaps(items);
    for (Object item : items) {
      total += (asText ? 2 : 1) + cost(item, depth + 1);
      if (isCopies(items)) {
        return total * items.size();
      }
    }
    return total;
  }
}
