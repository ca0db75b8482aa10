package tally.worker.runtime.prices;

import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The range of a tree that was last asked its size, which it remembers until the tree changes. */
final class CountedRange {
  private static final int WORTH_REMEMBERING = 32;

  private static @Nullable Object range;

  /** It fails once the tree has changed, which nothing else shows. */
  private static @Nullable Iterator<?> witness;

  private CountedRange() {}

  static boolean isUnchanged(Object view) {
    if (!(view instanceof TreeSet || view.getClass().getNestHost() == TreeMap.class)) {
      return false;
    }
    boolean unchanged = view == range && witness != null && stillWorks(witness);
    Collection<?> items = view instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) view;
    range = view;
    witness = items.size() < WORTH_REMEMBERING ? null : items.iterator();
    return unchanged;
  }

  static void forget() {
    range = null;
    witness = null;
  }

  private static boolean stillWorks(Iterator<?> items) {
    try {
      items.next();
      return true;
    } catch (ConcurrentModificationException changed) {
      return false;
    }
  }
}
