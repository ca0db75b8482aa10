package tally.worker.runtime.prices;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Attaches values to objects without keeping them alive or calling their hashCode. */
@SuppressWarnings("ReferenceEquality")
public final class WeakIdentityMap<V> {
  private final Map<Object, V> values = new HashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  public @Nullable V get(Object owner) {
    return values.isEmpty() ? null : values.get(new Lookup(owner));
  }

  public void put(Object owner, V value) {
    dropCollected();
    values.put(new Key(owner, collected), value);
  }

  /** Frees the values of objects that no longer exist. */
  public void dropCollected() {
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      values.remove(gone);
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object owner, ReferenceQueue<Object> queue) {
      super(owner, queue);
      hash = System.identityHashCode(owner);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object owner = get();
      return this == other || (owner != null && other instanceof Key key && key.get() == owner);
    }
  }

  /** Stands for a key while it is looked for, since a weak reference is slow to make. */
  private record Lookup(Object owner) {
    @Override
    public int hashCode() {
      return System.identityHashCode(owner);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.get() == owner;
    }
  }
}
