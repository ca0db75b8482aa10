package tally.checks;

import java.util.Arrays;
import java.util.Comparator;
import tally.api.Probe;
import tally.api.Source;

/** A comparator to hand to a solution, with the Java that a message shows for it. */
public record Order<T>(Comparator<T> comparator, String java) {
  public static final Order<Integer> ASCENDING =
      new Order<>(Comparator.<Integer>naturalOrder(), "Comparator.naturalOrder()");

  public static final Order<Integer> DESCENDING =
      new Order<>(Comparator.<Integer>reverseOrder(), "Comparator.reverseOrder()");

  /** Ties numbers that can still be told apart, such as 41 and 47. */
  public static final Order<Integer> BY_TENS =
      new Order<>(Comparator.comparing(x -> x / 10), "Comparator.comparing(x -> x / 10)");

  /** Orders items that are not {@code Comparable}, and answers with more than -1, 0 and 1. */
  public static final Order<int[]> BY_FIRST_ENTRY =
      new Order<>((p, q) -> p[0] - q[0], "(p, q) -> p[0] - q[0]");

  /** The comparator, with each comparison counted as a probe. */
  public Comparator<T> counted() {
    return Probe.comparator(comparator);
  }

  /** The comparator as an argument of {@link Source#call}. */
  public Object shown() {
    return Source.code(java);
  }

  /** A stably sorted copy. */
  public T[] sorted(T[] items) {
    T[] copy = items.clone();
    Arrays.sort(copy, comparator);
    return copy;
  }

  public boolean isSorted(T[] items) {
    return Arrays.equals(items, sorted(items));
  }
}
