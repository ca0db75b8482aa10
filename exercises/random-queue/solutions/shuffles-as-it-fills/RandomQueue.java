import java.util.*;

public class RandomQueue<T> {
  private Object[] items = new Object[4];
  private int size;

  public int size() {
    return size;
  }

  public void enqueue(T item) {
    if (size == items.length) items = Arrays.copyOf(items, 2 * size);
    int at = new Random().nextInt(size + 1);
    items[size++] = items[at];
    items[at] = item;
  }

  @SuppressWarnings("unchecked")
  public T dequeue() {
    if (size == 0) throw new NoSuchElementException();
    int at = size - 1;
    T item = (T) items[at];
    items[at] = items[--size];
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
