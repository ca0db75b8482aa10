package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  /** A slope this far above the order's is nearer to the next power. */
  private static final double MOST_EXCESS = 0.5;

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
    int top = totals.size() - 1;
    if (split.calls() > 1) {
      // A tree's total rises in stairs where it gains a level. OwnWork finds its costly leaves.
      return Slope.between(totals, 0, top, Rate.CONSTANT).value() >= order.exponent() / 2;
    }
    // A search that is lucky on one rung makes one slope steep, but not all.
    boolean steep =
        IntStream.rangeClosed(1, top)
            .allMatch(i -> Slope.between(totals, i - 1, i, order).value() > MOST_EXCESS);
    return !(steep && top > 1) && OrderEstimate.of(totals, order).chanceAbove(order) < CERTAIN;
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
