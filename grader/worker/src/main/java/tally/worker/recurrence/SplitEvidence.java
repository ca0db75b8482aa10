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

  /** Whether a memo or a bound cuts calls short, so that the split overstates the work. */
  boolean isPruned() {
    if (split instanceof Split.Subtractive || split instanceof Split.Parts) {
      return split.calls() > 1 && hasLargeLeaves();
    }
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

  /** Whether a call returns at once although smaller calls, further down, recurse. */
  private boolean hasLargeLeaves() {
    double largestLeaf = 0;
    double smallestParent = Double.POSITIVE_INFINITY;
    List<List<CallNode>> levels = top().root().levels();
    for (int level = 0; level < levels.size(); level++) {
      for (CallNode call : levels.get(level)) {
        double size = sizes.of(top(), call, level);
        if (call.recurses()) {
          smallestParent = Math.min(smallestParent, size);
        } else if (call.complete()) {
          largestLeaf = Math.max(largestLeaf, size);
        }
      }
    }
    return largestLeaf > smallestParent + 1;
  }

  double rootSize(RungTree sample) {
    return sizes.of(sample, sample.root(), 0);
  }
}
