package tally.worker.runtime.prices;

import java.util.Iterator;

/** Wraps an iterator over an array-backed list and tracks its index, to price a removal. */
class PositionedIterator<E> implements Iterator<E> {
  final Object source;
  private final Iterator<E> items;
  private int index;

  PositionedIterator(Iterator<E> items, Object source) {
    this.items = items;
    this.source = source;
  }

  int index() {
    return index;
  }

  @Override
  public boolean hasNext() {
    return items.hasNext();
  }

  @Override
  public E next() {
    index++;
    return items.next();
  }

  @Override
  public void remove() {
    items.remove();
    index--;
  }
}
