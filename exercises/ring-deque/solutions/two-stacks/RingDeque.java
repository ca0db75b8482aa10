import java.util.Arrays;
import java.util.NoSuchElementException;

/** Two stacks, back to back. When one runs out, it takes half of the other. */
public class RingDeque<T> {
  private class Side {
    Object[] items = new Object[1];
    int size;

    void push(Object item) {
      if (size == items.length) items = Arrays.copyOf(items, 2 * size);
      items[size++] = item;
    }

    @SuppressWarnings("unchecked")
    T pop(Side other) {
      if (size == 0) {
        if (other.size == 0) throw new NoSuchElementException();
        int half = (other.size + 1) / 2;
        for (int i = half - 1; i >= 0; i--) push(other.items[i]);
        other.items = Arrays.copyOfRange(other.items, half, other.size + 1);
        other.size -= half;
      }
      T item = (T) items[--size];
      items[size] = null;
      if (size > 0 && size <= items.length / 4) items = Arrays.copyOf(items, items.length / 2);
      return item;
    }
  }

  private final Side front = new Side(), back = new Side();

  public int size() {
    return front.size + back.size;
  }

  public void addFirst(T item) {
    front.push(item);
  }

  public void addLast(T item) {
    back.push(item);
  }

  public T removeFirst() {
    return front.pop(back);
  }

  public T removeLast() {
    return back.pop(front);
  }
}
