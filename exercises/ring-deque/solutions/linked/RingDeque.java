import java.util.NoSuchElementException;

/** A ring of nodes around a sentinel. */
public class RingDeque<T> {
  private class Node {
    T item;
    Node before = this, after = this;
  }

  private final Node ends = new Node();
  private int size;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    addAfter(ends, item);
  }

  public void addLast(T item) {
    addAfter(ends.before, item);
  }

  public T removeFirst() {
    return remove(ends.after);
  }

  public T removeLast() {
    return remove(ends.before);
  }

  private void addAfter(Node before, T item) {
    Node node = new Node();
    node.item = item;
    node.before = before;
    node.after = before.after;
    before.after = node.after.before = node;
    size++;
  }

  private T remove(Node node) {
    if (node == ends) throw new NoSuchElementException();
    node.before.after = node.after;
    node.after.before = node.before;
    size--;
    return node.item;
  }
}
