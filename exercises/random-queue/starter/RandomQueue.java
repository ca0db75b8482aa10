public class RandomQueue<T> {
  /** The number of items. */
  public int size() {
    throw new UnsupportedOperationException("RandomQueue.size is not written yet");
  }

  public void enqueue(T item) {
    throw new UnsupportedOperationException("RandomQueue.enqueue is not written yet");
  }

  /** Throws NoSuchElementException when empty. */
  public T dequeue() {
    throw new UnsupportedOperationException("RandomQueue.dequeue is not written yet");
  }

  /** Throws NoSuchElementException when empty. */
  public T sample() {
    throw new UnsupportedOperationException("RandomQueue.sample is not written yet");
  }
}
