import java.util.NoSuchElementException;

/** Fault: grows by 100 slots at a time. */
public class RingDeque<T> {
  private Object[] items = new Object[8];
  private int head, size;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    if (size == items.length) resize(size + 100);
    head = (head + items.length - 1) % items.length;
    items[head] = item;
    size++;
  }

  public void addLast(T item) {
    if (size == items.length) resize(size + 100);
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
    if (items.length > 8 && size <= items.length / 4) resize(Math.max(8, items.length / 2));
    return item;
  }

  private void resize(int capacity) {
    Object[] moved = new Object[capacity];
    for (int i = 0; i < size; i++) moved[i] = items[(head + i) % items.length];
    items = moved;
    head = 0;
  }
}
