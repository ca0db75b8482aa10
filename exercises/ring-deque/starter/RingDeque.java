public class RingDeque<T> {
  /** The number of items. */
  public int size() {
    throw new UnsupportedOperationException("RingDeque.size is not written yet");
  }

  public void addFirst(T item) {
    throw new UnsupportedOperationException("RingDeque.addFirst is not written yet");
  }

  public void addLast(T item) {
    throw new UnsupportedOperationException("RingDeque.addLast is not written yet");
  }

  /** Throws NoSuchElementException when empty. */
  public T removeFirst() {
    throw new UnsupportedOperationException("RingDeque.removeFirst is not written yet");
  }

  /** Throws NoSuchElementException when empty. */
  public T removeLast() {
    throw new UnsupportedOperationException("RingDeque.removeLast is not written yet");
  }
}
