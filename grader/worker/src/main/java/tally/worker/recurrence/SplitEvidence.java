package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.List;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;
import tally.worker.growth.Slope;

/**
 * A split, with the trees that show it.
 *
 * @param inBits whether the ladder's n is the bit length of the size that is split
 */
record SplitEvidence(Split split, List<RungTree> samples, Sizes sizes, boolean inBits) {
  /** Sizes within this factor may have been padded to one. */
  static final double PADDING = 1.3;

  static final double CERTAIN = 0.99;

  /** A base case that is large for the sizes steepens the total by less than this. */
  private static final double MOST_EXCESS = 0.6;

  /** Tells the size of a call's problem, in any unit that is proportional to n. */
  @FunctionalInterface
  interface Sizes {
    double of(RungTree sample, CallNode call, int level);
  }

  RungTree top() {
    return RungTree.top(samples);
  }

  /**
   * Whether the recurrence with this own work comes to what the whole recursion was seen to cost. A
   * memo or a bound makes that less, and work below the calls that were kept makes it more.
   */
  boolean addsUp(Rate work) {
    Rate order = new RecurrenceFormula(split, work).order();
    if (split.calls() > 1 && order != null && !(split instanceof Split.Even) && hasLargeLeaves()) {
      return false;
    }
    List<CountsAtSize> totals = new ArrayList<>();
    for (RungTree sample : samples) {
      // Rungs that are padded to about one size are one point.
      totals.removeIf(lower -> lower.size() > rootSize(sample) / PADDING);
      totals.add(CountsAtSize.of(rootSize(sample), (double) sample.root().steps()));
    }
    if (order == null || order.isExponential() || totals.size() < 2 || inBits) {
      return true;
    }
    boolean pruned =
        split.calls() > 1
            && Slope.between(totals, 0, totals.size() - 1, Rate.CONSTANT).value()
                < order.exponent() / 2;
    return !pruned
        && Slope.atTop(totals, order).value() < MOST_EXCESS
        && OrderEstimate.of(totals, order).chanceAbove(order) < CERTAIN;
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
    return largestLeaf > smallestParent + (split.subtracts() ? 0 : 1);
  }

  double rootSize(RungTree sample) {
    return sizes.of(sample, sample.root(), 0);
  }
}
