import java.util.NoSuchElementException;

/** Fault: grows by 1,000 slots at a time, though it copies quickly. */
public class RingDeque<T> {
  private Object[] items = new Object[1000];
  private int head, size;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    if (size == items.length) resize(size + 1000);
    head = (head + items.length - 1) % items.length;
    items[head] = item;
    size++;
  }

  public void addLast(T item) {
    if (size == items.length) resize(size + 1000);
    items[(head + size++) % items.length] = item;
  }

  public T removeFirst() {
    int at = head;
    head = (head + 1) % items.length;
    return take(at);
  }

  public T removeLast() {
    return take((head + size - 1) % items.length);
  }

  @SuppressWarnings("unchecked")
  private T take(int at) {
    if (size == 0) throw new NoSuchElementException();
    T item = (T) items[at];
    items[at] = null;
    size--;
    if (items.length > 1000 && size <= items.length / 4) resize(Math.max(1000, items.length / 2));
    return item;
  }

  private void resize(int capacity) {
    Object[] moved = new Object[capacity];
    int run = Math.min(size, items.length - head);
    System.arraycopy(items, head, moved, 0, run);
    System.arraycopy(items, 0, moved, run, size - run);
    items = moved;
    head = 0;
  }
}
