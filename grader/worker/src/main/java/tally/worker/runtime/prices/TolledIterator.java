package tally.worker.runtime.prices;

import java.util.Iterator;
import java.util.ListIterator;
import java.util.function.ToDoubleFunction;

/** Charges for each item that it hands out. It moves back only if the iterator inside it can. */
final class TolledIterator<E> implements ListIterator<E> {
  private final Iterator<E> items;
  private final ToDoubleFunction<? super E> price;
  private final String call;

  TolledIterator(Iterator<E> items, ToDoubleFunction<? super E> price, String call) {
    this.items = items;
    this.price = price;
    this.call = call;
  }

  @Override
  public boolean hasNext() {
    return items.hasNext();
  }

  @Override
  public E next() {
    return paidFor(items.next());
  }

  @Override
  public void remove() {
    Charges.pay(Views.shiftAt(items), call);
    items.remove();
  }

  @Override
  public boolean hasPrevious() {
    return bothWays().hasPrevious();
  }

  @Override
  public E previous() {
    return paidFor(bothWays().previous());
  }

  @Override
  public int nextIndex() {
    return bothWays().nextIndex();
  }

  @Override
  public int previousIndex() {
    return bothWays().previousIndex();
  }

  @Override
  public void set(E item) {
    bothWays().set(item);
  }

  @Override
  public void add(E item) {
    Charges.pay(Views.shiftAt(items), call);
    bothWays().add(item);
  }

  private E paidFor(E item) {
    Charges.pay(price.applyAsDouble(item), call);
    return item;
  }

  private ListIterator<E> bothWays() {
    return (ListIterator<E>) items;
  }
}
