import java.util.NoSuchElementException;

/** The least growth factor that must pass. */
public class RingDeque<T> {
  private Object[] items = new Object[4];
  private int head, size;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    if (size == items.length) resize(size + size / 4);
    head = (head + items.length - 1) % items.length;
    items[head] = item;
    size++;
  }

  public void addLast(T item) {
    if (size == items.length) resize(size + size / 4);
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
    if (items.length > 4 && size <= items.length / 2) resize(Math.max(4, size + size / 4 + 1));
    return item;
  }

  private void resize(int capacity) {
    Object[] moved = new Object[capacity];
    for (int i = 0; i < size; i++) moved[i] = items[(head + i) % items.length];
    items = moved;
    head = 0;
  }
}
