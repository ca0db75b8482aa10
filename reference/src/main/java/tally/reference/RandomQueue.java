package tally.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;

/**
 * A queue whose items leave in uniformly random order. Each operation takes O(1) amortised time:
 * the order of the items does not matter, so the last one fills the gap that a removal leaves.
 */
public final class RandomQueue<T> {
  private final List<T> items = new ArrayList<>();
  private final Random random = new Random();

  public int size() {
    return items.size();
  }

  public void enqueue(T item) {
    items.add(item);
  }

  public T dequeue() {
    int last = items.size() - 1;
    Collections.swap(items, anyIndex(), last);
    return items.remove(last);
  }

  public T sample() {
    return items.get(anyIndex());
  }

  private int anyIndex() {
    if (items.isEmpty()) {
      throw new NoSuchElementException("The queue is empty");
    }
    return random.nextInt(items.size());
  }
}
