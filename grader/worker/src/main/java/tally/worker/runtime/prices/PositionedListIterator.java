package tally.worker.runtime.prices;

import java.util.ListIterator;

/** A {@link PositionedIterator} that also moves back. */
final class PositionedListIterator<E> extends PositionedIterator<E> implements ListIterator<E> {
  private final ListIterator<E> bothWays;

  PositionedListIterator(ListIterator<E> items, Object source) {
    super(items, source);
    this.bothWays = items;
  }

  @Override
  int index() {
    return bothWays.nextIndex();
  }

  @Override
  public boolean hasPrevious() {
    return bothWays.hasPrevious();
  }

  @Override
  public E previous() {
    return bothWays.previous();
  }

  @Override
  public int nextIndex() {
    return bothWays.nextIndex();
  }

  @Override
  public int previousIndex() {
    return bothWays.previousIndex();
  }

  @Override
  public void set(E item) {
    bothWays.set(item);
  }

  @Override
  public void add(E item) {
    bothWays.add(item);
  }
}
