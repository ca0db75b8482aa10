package tally.worker.runtime.prices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/**
 * Follows the JDK's {@code equals} as far as the first difference, and adds up the distance. It
 * runs no submitted code: it stops where the JDK would call some, which is then counted as it runs.
 */
final class Comparison {
  private static final int DEEPEST = 200;

  enum Verdict {
    EQUAL,
    DIFFERENT,
    /** Submitted code decides, or the budget is spent. */
    UNKNOWN;

    static Verdict of(boolean equal) {
      return equal ? EQUAL : DIFFERENT;
    }
  }

  private final double stepsLeft = Meter.stepsLeft();
  private double steps;
  private int depth;

  double steps() {
    return steps;
  }

  /** Compares two items of a container, at a step for the pair. */
  Verdict items(@Nullable Object first, @Nullable Object second) {
    return ++steps > stepsLeft ? Verdict.UNKNOWN : values(first, second);
  }

  Verdict values(@Nullable Object first, @Nullable Object second) {
    if (first == second) {
      return Verdict.EQUAL;
    } else if (first == null || second == null) {
      return Verdict.DIFFERENT;
    } else if (first instanceof Integer) {
      return Verdict.of(first.equals(second));
    } else if (first instanceof String text) {
      return texts(text, second);
    } else if (depth > DEEPEST) {
      return Verdict.UNKNOWN;
    }
    depth++;
    Verdict verdict = objects(first, second);
    depth--;
    return verdict;
  }

  /** Compares as {@code deepEquals} does, which also looks into arrays. */
  Verdict deeply(@Nullable Object first, @Nullable Object second) {
    if (first == second || first == null || second == null || !first.getClass().isArray()) {
      return items(first, second);
    }
    steps++;
    int length = (int) Sizes.size(first);
    if (length != Sizes.size(second) || depth > DEEPEST) {
      return Verdict.DIFFERENT;
    } else if (first instanceof Object[] ours && second instanceof Object[] theirs) {
      Verdict verdict = Verdict.EQUAL;
      depth++;
      for (int at = 0; at < length && verdict == Verdict.EQUAL; at++) {
        verdict = deeply(ours[at], theirs[at]);
      }
      depth--;
      return verdict;
    }
    int difference = Searches.mismatch(first, 0, second, 0, length);
    steps += difference < 0 ? length : difference;
    return steps > stepsLeft ? Verdict.UNKNOWN : Verdict.of(difference < 0);
  }

  private Verdict texts(String text, Object second) {
    if (!(second instanceof String other) || text.length() != other.length()) {
      return Verdict.DIFFERENT;
    }
    boolean equal = text.equals(other);
    steps += equal ? text.length() : TextSearches.commonPrefix(text, other);
    return Verdict.of(equal);
  }

  private Verdict objects(Object first, Object second) {
    if (first instanceof List || first instanceof Set || first instanceof Map) {
      return containers(first, second);
    } else if (!Subclasses.isJdk(first.getClass())) {
      return outsideTheJdk(first, second);
    } else if (first instanceof Map.Entry<?, ?> ours && second instanceof Map.Entry<?, ?> theirs) {
      if (!Subclasses.isJdk(theirs.getClass())) {
        return Verdict.UNKNOWN;
      }
      Verdict keys = values(ours.getKey(), theirs.getKey());
      return keys == Verdict.EQUAL ? values(ours.getValue(), theirs.getValue()) : keys;
    } else if (first instanceof Optional<?> ours && second instanceof Optional<?> theirs) {
      return values(ours.orElse(null), theirs.orElse(null));
    } else if (first instanceof BigInteger || first instanceof BigDecimal) {
      steps += BigIntegers.comparison(first, second);
    } else if (first instanceof BitSet ours && second instanceof BitSet theirs) {
      steps += BitSets.commonWords(ours, theirs);
    }
    return Verdict.of(Subclasses.isJdk(second.getClass()) && first.equals(second));
  }

  /** A check's own class is not metered. Only a record's equals is sure to have no side effect. */
  private static Verdict outsideTheJdk(Object first, Object second) {
    if (Subclasses.hasMeteredEquals(first.getClass())) {
      return Verdict.UNKNOWN;
    }
    return Verdict.of(first instanceof Record && first.equals(second));
  }

  private Verdict containers(Object first, Object second) {
    boolean alike =
        first instanceof List
            ? second instanceof List
            : first instanceof Set ? second instanceof Set : second instanceof Map;
    if (!alike) {
      return Verdict.DIFFERENT;
    } else if (!Subclasses.isReadable(first) || !Subclasses.isReadable(second)) {
      return Verdict.UNKNOWN;
    }
    // Most lists, and a concurrent map, are walked together until one of them ends.
    boolean sizesFirst =
        first instanceof List
            ? first instanceof ArrayList && second.getClass() == ArrayList.class
            : !(first instanceof ConcurrentMap);
    if (sizesFirst && Sizes.size(first) != Sizes.size(second)) {
      return Verdict.DIFFERENT;
    } else if (first instanceof List<?> ours) {
      return lists(ours.iterator(), ((List<?>) second).iterator());
    }
    return first instanceof Set<?> ours
        ? sets(ours, (Set<?>) second)
        : maps((Map<?, ?>) first, (Map<?, ?>) second);
  }

  private Verdict lists(Iterator<?> ours, Iterator<?> theirs) {
    while (ours.hasNext() && theirs.hasNext()) {
      Verdict verdict = items(ours.next(), theirs.next());
      if (verdict != Verdict.EQUAL) {
        return verdict;
      }
    }
    return Verdict.of(ours.hasNext() == theirs.hasNext());
  }

  private Verdict sets(Set<?> ours, Set<?> theirs) {
    EmptyBuckets buckets = EmptyBuckets.of(theirs);
    for (Object item : theirs) {
      steps += buckets.next();
      Verdict verdict = lookUp(ours, item);
      if (verdict != Verdict.EQUAL) {
        return verdict;
      }
    }
    return Verdict.EQUAL;
  }

  private Verdict maps(Map<?, ?> ours, Map<?, ?> theirs) {
    EmptyBuckets buckets = EmptyBuckets.of(ours);
    for (Map.Entry<?, ?> entry : ours.entrySet()) {
      steps += buckets.next();
      Verdict verdict = lookUp(theirs, entry.getKey());
      if (verdict == Verdict.EQUAL) {
        verdict = items(entry.getValue(), theirs.get(entry.getKey()));
      }
      if (verdict != Verdict.EQUAL) {
        return verdict;
      }
    }
    return Verdict.of(ours.size() == theirs.size());
  }

  private Verdict lookUp(Object container, @Nullable Object key) {
    steps += Containers.search(container, key);
    if (steps > stepsLeft || !isInert(key, 0) || !LongKeys.usesNoOwnOrder(container)) {
      return Verdict.UNKNOWN;
    }
    try {
      return Verdict.of(LongKeys.holds(container, key));
    } catch (ClassCastException | NullPointerException unfit) {
      return Verdict.DIFFERENT;
    }
  }

  /** Whether hashing and comparing this value runs only the JDK's code and a check's records. */
  private static boolean isInert(@Nullable Object value, int depth) {
    if (value == null || value instanceof Enum) {
      return true;
    } else if (!Subclasses.isJdk(value.getClass())) {
      return value instanceof Record && !Subclasses.hasMeteredEquals(value.getClass());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return isInert(entry.getKey(), depth + 1) && isInert(entry.getValue(), depth + 1);
    } else if (value instanceof Optional<?> optional) {
      return isInert(optional.orElse(null), depth + 1);
    } else if (!(value instanceof Collection || value instanceof Map)) {
      return true;
    } else if (depth > DEEPEST || !Subclasses.isReadable(value)) {
      return false;
    }
    for (Object item : value instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) value) {
      if (!isInert(item, depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
