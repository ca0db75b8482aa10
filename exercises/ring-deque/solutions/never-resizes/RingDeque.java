import java.util.NoSuchElementException;

/** One array that is large enough for every check. */
public class RingDeque<T> {
  private static final int SLOTS = 1 << 15;

  @SuppressWarnings("unchecked")
  private final T[] ring = (T[]) new Object[SLOTS];

  private int first;
  private int end;

  public int size() {
    return end - first;
  }

  public void addFirst(T item) {
    ring[--first & (SLOTS - 1)] = item;
  }

  public void addLast(T item) {
    ring[end++ & (SLOTS - 1)] = item;
  }

  public T removeFirst() {
    requireAnItem();
    return clear(first++ & (SLOTS - 1));
  }

  public T removeLast() {
    requireAnItem();
    return clear(--end & (SLOTS - 1));
  }

  private void requireAnItem() {
    if (first == end) {
      throw new NoSuchElementException();
    }
  }

  private T clear(int slot) {
    T item = ring[slot];
    ring[slot] = null;
    return item;
  }
}
