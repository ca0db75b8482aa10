package tally.reference;

import java.util.NoSuchElementException;

/**
 * A double-ended queue in a circular array, which doubles when full and halves when a quarter full.
 * Each operation takes O(1) amortised time: after a resize the array is half full, so a quarter of
 * its length in calls must pass before the next. It holds O(size) memory and no removed item.
 */
public final class RingDeque<T> {
  private static final int LEAST_CAPACITY = 4;

  private Object[] items = new Object[LEAST_CAPACITY];
  private int first;
  private int size;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    growIfFull();
    first = slot(items.length - 1);
    items[first] = item;
    size++;
  }

  public void addLast(T item) {
    growIfFull();
    items[slot(size)] = item;
    size++;
  }

  public T removeFirst() {
    T item = take(0);
    first = slot(1);
    shrinkIfSparse();
    return item;
  }

  public T removeLast() {
    T item = take(size - 1);
    shrinkIfSparse();
    return item;
  }

  /** Where the item that is this many places from the first is kept. */
  private int slot(int place) {
    return (first + place) % items.length;
  }

  @SuppressWarnings("unchecked") // Only items of type T are stored.
  private T take(int place) {
    if (size == 0) {
      throw new NoSuchElementException("The deque is empty");
    }
    T item = (T) items[slot(place)];
    items[slot(place)] = null;
    size--;
    return item;
  }

  private void growIfFull() {
    if (size == items.length) {
      resize(2 * items.length);
    }
  }

  private void shrinkIfSparse() {
    if (size <= items.length / 4 && items.length > LEAST_CAPACITY) {
      resize(items.length / 2);
    }
  }

  private void resize(int capacity) {
    Object[] moved = new Object[capacity];
    for (int place = 0; place < size; place++) {
      moved[place] = items[slot(place)];
    }
    items = moved;
    first = 0;
  }
}
