import java.util.NoSuchElementException;

/** A Braun tree: odd positions go left and even ones right, so each call takes log n steps. */
public class RingDeque<T> {
  private record Node<T>(T item, Node<T> left, Node<T> right) {}

  private Node<T> root;
  private int size;
  private T taken;

  public int size() {
    return size;
  }

  public void addFirst(T item) {
    root = withFirst(root, item);
    size++;
  }

  public void addLast(T item) {
    root = withLast(root, size++, item);
  }

  public T removeFirst() {
    if (size == 0) throw new NoSuchElementException();
    T item = root.item();
    root = withoutFirst(root);
    size--;
    return item;
  }

  public T removeLast() {
    if (size == 0) throw new NoSuchElementException();
    root = withoutLast(root, --size);
    T item = taken;
    taken = null;
    return item;
  }

  private Node<T> withFirst(Node<T> at, T item) {
    if (at == null) return new Node<>(item, null, null);
    return new Node<>(item, withFirst(at.right(), at.item()), at.left());
  }

  private Node<T> withoutFirst(Node<T> at) {
    if (at.left() == null) return null;
    return new Node<>(at.left().item(), at.right(), withoutFirst(at.left()));
  }

  private Node<T> withLast(Node<T> at, int i, T item) {
    if (i == 0) return new Node<>(item, null, null);
    if (i % 2 == 1) return new Node<>(at.item(), withLast(at.left(), i / 2, item), at.right());
    return new Node<>(at.item(), at.left(), withLast(at.right(), i / 2 - 1, item));
  }

  private Node<T> withoutLast(Node<T> at, int i) {
    if (i == 0) {
      taken = at.item();
      return null;
    }
    if (i % 2 == 1) return new Node<>(at.item(), withoutLast(at.left(), i / 2), at.right());
    return new Node<>(at.item(), at.left(), withoutLast(at.right(), i / 2 - 1));
  }
}
