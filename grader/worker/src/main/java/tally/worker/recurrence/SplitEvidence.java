package tally.worker.recurrence;

import java.util.List;

/**
 * A split, with the trees that show it.
 *
 * @param inBits whether the ladder's n is the bit length of the size that is split
 */
record SplitEvidence(Split split, List<RungTree> samples, Sizes sizes, boolean inBits) {
  /** Tells the size of a call's problem, in any unit that is proportional to n. */
  @FunctionalInterface
  interface Sizes {
    double of(RungTree sample, CallNode call, int level);
  }

  RungTree top() {
    return RungTree.top(samples);
  }

  /**
   * Whether the steps grow far more slowly than the split's leaves, as when a memo cuts calls
   * short.
   */
  boolean isPruned() {
    RungTree first = samples.get(0);
    if (!(split instanceof Split.Even even) || rootSize(top()) < 2 * rootSize(first)) {
      return false;
    }
    double measured =
        OwnWorkSeries.exponent(
            rootSize(first),
            (double) first.root().steps(),
            rootSize(top()),
            (double) top().root().steps());
    return even.calls() > 1 && measured < Math.log(even.calls()) / Math.log(even.shrink()) / 2;
  }

  double rootSize(RungTree sample) {
    return sizes.of(sample, sample.root(), 0);
  }
}
