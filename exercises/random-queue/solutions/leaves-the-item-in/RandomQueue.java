import java.util.*;

public class RandomQueue<T> {
  private Object[] items = new Object[4];
  private int size;

  public int size() {
    return size;
  }

  public void enqueue(T item) {
    if (size == items.length) items = Arrays.copyOf(items, 2 * size);
    items[size++] = item;
  }

  @SuppressWarnings("unchecked")
  public T dequeue() {
    int at = pick();
    T item = (T) items[at];
    size--;
    items[size] = null;
    return item;
  }

  @SuppressWarnings("unchecked")
  public T sample() {
    return (T) items[pick()];
  }

  private int pick() {
    if (size == 0) throw new NoSuchElementException();
    return (int) (Math.random() * size);
  }
}
