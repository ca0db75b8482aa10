package tally.worker.runtime.prices;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The empty buckets that one walk over a {@code HashMap} or {@code HashSet} passes. A table never
 * shrinks, so one that was emptied is slow to walk, however few items it has.
 *
 * <p>The table is private, but its spliterator halves the range of buckets at each split. That
 * shows how many there are, and how many items lie in each of the ranges 0 to 32, 32 to 64, 64 to
 * 128 and so on. A table that only grew has under four buckets for each item, and those are free.
 */
final class EmptyBuckets implements Consumer<@Nullable Object> {
  private static final int FREE = 32;
  private static final int FREE_FOR_EACH_ITEM = 4;
  private static final EmptyBuckets NONE = new EmptyBuckets(null, 0);

  private static final ClassValue<Boolean> MAY_BE_A_TABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          Class<?> base = Subclasses.jdkBase(type);
          return base == HashSet.class
              || base.getNestHost() == HashMap.class
              || base.getName()
                  .matches(".*Collections\\$(SetFromMap|.*(able|ized)(Set|Map|Collection))");
        }
      };

  private final @Nullable Collection<?> table;
  private final int capacity;
  private int reached;
  private int found;
  private int taken;
  private double charged;

  private EmptyBuckets(@Nullable Collection<?> table, int capacity) {
    this.table = table;
    this.capacity = capacity;
  }

  static EmptyBuckets of(@Nullable Object container) {
    if (container == null
        || Views.isArrayList(container)
        || container instanceof LinkedHashSet
        || container instanceof LinkedHashMap
        || !MAY_BE_A_TABLE.get(container.getClass())
        || !Subclasses.isReadable(container)) {
      return NONE;
    }
    Collection<?> items =
        container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    Spliterator<?> buckets = items.spliterator();
    if (!isOverBuckets(buckets) || items.isEmpty()) {
      return NONE;
    }
    int capacity = 1;
    while (buckets.trySplit() != null) {
      capacity *= 2;
    }
    return capacity <= FREE ? NONE : new EmptyBuckets(items, capacity);
  }

  private static boolean isOverBuckets(Spliterator<?> spliterator) {
    return spliterator.getClass().getSuperclass().getName().endsWith(".HashMap$HashMapSpliterator");
  }

  /** What they add to a walk over the whole table. */
  double all() {
    return table == null ? 0 : Math.max(0, excess(capacity, table.size()));
  }

  /** What an iterator passes as it is made: it goes to the first item. */
  double first() {
    return reach(1);
  }

  /** What it passes as it hands out one more item: it goes on to the one after. */
  double next() {
    return table == null ? 0 : reach(++taken + 1);
  }

  private double reach(int item) {
    double owed = charged;
    while (table != null && found < item && reached <= capacity) {
      owed = Math.max(owed, excess(reached, found));
      if (reached == capacity) {
        reached++;
      } else {
        countNextRange(table);
      }
    }
    double more = owed - charged;
    charged = owed;
    return more;
  }

  /** A fresh spliterator each time, since the walk may have removed items that it passed. */
  private void countNextRange(Collection<?> items) {
    int end = Math.max(FREE, 2 * reached);
    Spliterator<?> range = items.spliterator();
    for (int length = capacity; length > end && range != null; length /= 2) {
      range = range.trySplit();
    }
    if (range != null && (reached == 0 || range.trySplit() != null)) {
      range.forEachRemaining(this);
    }
    reached = end;
  }

  @Override
  public void accept(@Nullable Object item) {
    found++;
  }

  private static double excess(double buckets, double items) {
    return buckets - FREE - FREE_FOR_EACH_ITEM * items;
  }
}
