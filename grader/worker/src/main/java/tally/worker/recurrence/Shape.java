package tally.worker.recurrence;

import java.util.List;

/**
 * A split, with the trees that show it.
 *
 * @param inBits whether the ladder's n is the bit length of the size that is split
 */
record Shape(Split split, List<Sample> samples, Sizes sizes, boolean inBits) {
  /** Tells the size of a call's problem, in any unit that is proportional to n. */
  @FunctionalInterface
  interface Sizes {
    double of(Sample sample, Node call, int level);
  }

  Sample top() {
    return Sample.top(samples);
  }

  /**
   * Whether the steps grow far more slowly than the split's leaves, as when a memo cuts calls
   * short.
   */
  boolean isPruned() {
    Sample first = samples.get(0);
    if (!(split instanceof Split.Even even) || rootSize(top()) < 2 * rootSize(first)) {
      return false;
    }
    double measured =
        Series.exponent(
            rootSize(first),
            (double) first.root().steps(),
            rootSize(top()),
            (double) top().root().steps());
    return even.calls() > 1 && measured < Math.log(even.calls()) / Math.log(even.shrink()) / 2;
  }

  double rootSize(Sample sample) {
    return sizes.of(sample, sample.root(), 0);
  }
}
