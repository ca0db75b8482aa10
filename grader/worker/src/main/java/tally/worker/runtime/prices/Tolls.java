package tally.worker.runtime.prices;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stand-ins for collections that are handed to the JDK, which charge as it reads them. A call then
 * pays for just the items that it takes and the searches that it makes, whatever its strategy.
 */
public final class Tolls {
  private static final String CONTAINS = "contains(Ljava/lang/Object;)Z";
  private static final String INHERITED = "an inherited method";

  private Tolls() {}

  /** The argument of a call such as removeAll, whose items may be looked for in the receiver. */
  public static @Nullable Object tolled(
      @Nullable Collection<?> items, @Nullable Object receiver, String call) {
    if (items == null || receiver == null || items instanceof EnumSet) {
      return items;
    }
    Object searched = Subclasses.unlessOverriding(receiver, CONTAINS);
    return items instanceof Set
        ? new TolledSet<>(items, searched, call)
        : new TolledCollection<>(items, searched, call);
  }

  /** Either argument of disjoint, of which the JDK walks one and searches the other. */
  public static @Nullable Object tolled(@Nullable Collection<?> items, String call) {
    return tolled(items, Collections.emptySet(), call);
  }

  /** The list that indexOfSubList looks for. The JDK reads one of its items at each comparison. */
  public static @Nullable Object tolledList(@Nullable List<?> items, String call) {
    if (items == null || !Subclasses.isReadable(items)) {
      return items;
    } else if (items instanceof RandomAccess) {
      return new TolledList(items, call);
    }
    Charges.pay(items.size(), call);
    return new TolledList(new ArrayList<>(items), call);
  }

  /**
   * What a submitted collection's {@code iterator} or {@code listIterator} returns. The methods
   * that it inherits walk this, and if it is the JDK's then no submitted code runs for each item.
   */
  public static @Nullable Iterator<?> lent(@Nullable Iterator<?> items) {
    boolean unmetered =
        items != null
            && (Subclasses.isJdk(items.getClass()) || items instanceof PositionedIterator);
    return items != null && unmetered ? new TolledIterator<>(items, item -> 1, INHERITED) : items;
  }

  /** The same for a submitted map's {@code entrySet}. */
  public static @Nullable Set<?> lentSet(@Nullable Set<?> entries) {
    return entries != null && Subclasses.isJdk(entries.getClass())
        ? new TolledSet<>(entries, null, INHERITED)
        : entries;
  }

  private static class TolledCollection<E> extends AbstractCollection<E> {
    final Collection<E> items;
    final String call;
    private final @Nullable Object searched;

    TolledCollection(Collection<E> items, @Nullable Object searched, String call) {
      this.items = items;
      this.searched = searched;
      this.call = call;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Iterator<E> iterator() {
      Iterator<E> walk =
          (Iterator<E>) Objects.requireNonNull(Views.tracked(items.iterator(), items, call));
      return new TolledIterator<>(walk, item -> 1 + Containers.search(searched, item), call);
    }

    @Override
    public int size() {
      Charges.pay(Containers.counting(items), call);
      return items.size();
    }

    @Override
    public boolean isEmpty() {
      return items.isEmpty();
    }

    @Override
    public boolean contains(@Nullable Object item) {
      Charges.pay(1 + Containers.search(Subclasses.unlessOverriding(items, CONTAINS), item), call);
      return items.contains(item);
    }

    @Override
    public boolean add(E item) {
      Charges.pay(Containers.insert(items, item), call);
      return items.add(item);
    }

    @Override
    public boolean remove(@Nullable Object item) {
      Charges.pay(Containers.delete(items, item), call);
      return items.remove(item);
    }

    @Override
    public void clear() {
      Charges.pay(Containers.clearing(items), call);
      items.clear();
    }
  }

  private static final class TolledSet<E> extends TolledCollection<E> implements Set<E> {
    TolledSet(Collection<E> items, @Nullable Object searched, String call) {
      super(items, searched, call);
    }

    @Override
    @SuppressWarnings("UndefinedEquals") // The items are a set.
    public boolean equals(@Nullable Object other) {
      Charges.pay(Sizes.equality(items, other), call);
      return items.equals(other);
    }

    @Override
    public int hashCode() {
      Charges.pay(Sizes.weight(items), call);
      return items.hashCode();
    }
  }

  private static final class TolledList extends AbstractList<@Nullable Object>
      implements RandomAccess {
    private final List<?> items;
    private final String call;

    TolledList(List<?> items, String call) {
      this.items = items;
      this.call = call;
    }

    @Override
    public @Nullable Object get(int index) {
      Charges.pay(1, call);
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }
}
