package tally.reference;

import java.util.Comparator;

/** The natural order of integers, counting its comparisons. */
final class CountingOrder implements Comparator<Integer> {
  private long comparisons;

  @Override
  public int compare(Integer x, Integer y) {
    comparisons++;
    return x.compareTo(y);
  }

  long comparisons() {
    return comparisons;
  }
}
