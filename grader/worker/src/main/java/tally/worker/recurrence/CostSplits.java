package tally.worker.recurrence;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a split without the arguments: from how deep the calls go, and from the rung whose whole
 * cost is that of a child.
 */
final class CostSplits {
  private static final double TOLERANCE = 0.1;

  /** How much dearer one of several equal calls may be than another. */
  private static final double MOST_IMBALANCE = 1.6;

  private CostSplits() {}

  /**
   * One call on n - k. The depth alone cannot tell long strides from a chain that stops part of the
   * way, so any k but 1 must show in an argument.
   */
  static Optional<SplitEvidence> subtractive(List<RungTree> samples) {
    int last = samples.size() - 1;
    RungTree top = samples.get(last);
    double items = itemsForEachLevel(samples, last);
    boolean steady = isNear(itemsForEachLevel(samples, Math.max(1, last - 1)), items);
    if (!steady
        || items < 1 - TOLERANCE
        || height(top) < 8
        || height(top) * items < top.n() / 2.0) {
      return Optional.empty();
    }
    int amount =
        strides(top)
            .min(Comparator.comparingDouble(stride -> Math.abs(stride - items)))
            .orElse(isNear(items, 1) ? 1 : 0);
    if (amount == 0 && last == 1) {
      return Optional.empty();
    }
    Split split = amount == 0 ? Split.Irregular.LOSES_SOME : new Split.Subtractive(List.of(amount));
    SplitEvidence.Sizes sizes =
        (sample, call, level) -> sample.n() - level * (amount == 0 ? items : amount);
    return Optional.of(new SplitEvidence(split, samples, sizes, false));
  }

  /** The amounts by which sizes that start at n fall in every one of the upper calls. */
  private static Stream<Integer> strides(RungTree top) {
    return SizeMeasure.all(top.root().arguments().length).stream()
        .filter(size -> Math.abs(size.of(top.root()) - top.n()) <= 1)
        .map(
            size ->
                top.upperCalls().stream()
                    .map(call -> (int) (size.of(call) - size.of(call.children().get(0))))
                    .distinct()
                    .toList())
        .filter(falls -> falls.size() == 1 && falls.get(0) > 0)
        .map(falls -> falls.get(0));
  }

  private static boolean isNear(double value, double other) {
    return Math.abs(value / other - 1) <= TOLERANCE / 2;
  }

  private static double itemsForEachLevel(List<RungTree> samples, int upper) {
    RungTree high = samples.get(upper);
    RungTree low = samples.get(upper - 1);
    return (high.n() - low.n()) * nestingForEachLevel(high) / (high.nesting() - low.nesting());
  }

  /** One call on n / b: the depth then grows by the same amount from each rung to the next. */
  static Optional<SplitEvidence> evenChain(List<RungTree> samples) {
    if (samples.size() < 4) {
      return Optional.empty();
    }
    int shrink = 0;
    for (int upper = samples.size() - 3; upper < samples.size(); upper++) {
      RungTree high = samples.get(upper);
      RungTree low = samples.get(upper - 1);
      double estimate = Math.pow((double) high.n() / low.n(), 1 / (height(high) - height(low)));
      shrink = shrink == 0 ? (int) Math.round(estimate) : shrink;
      if (shrink < 2 || !(Math.abs(estimate / shrink - 1) <= TOLERANCE)) {
        return Optional.empty();
      }
    }
    return Optional.of(even(1, shrink, samples));
  }

  /** Several calls on n / b: each then costs what the ladder measured at n / b. */
  static Optional<SplitEvidence> evenBranches(List<RungTree> samples) {
    if (samples.size() < 2) {
      return Optional.empty();
    }
    RungTree top = RungTree.top(samples);
    int calls = top.root().children().size();
    for (CallNode call : top.upperCalls()) {
      LongSummaryStatistics costs =
          call.children().stream().mapToLong(CallNode::steps).summaryStatistics();
      if (costs.getCount() != calls || costs.getMax() > MOST_IMBALANCE * (double) costs.getMin()) {
        return Optional.empty();
      }
    }
    int shrink = (int) Math.round(shrink(top, samples));
    RungTree first = samples.get(0);
    double levelsGained = Math.log((double) top.n() / first.n()) / Math.log(shrink);
    // Two rungs make no curve, so the children must then be the size of the lower one.
    boolean corroborated =
        samples.size() == 2
            ? Math.abs(levelsGained - 1) < TOLERANCE
            : Math.abs(shrink(samples.get(samples.size() - 2), samples) / shrink - 1)
                <= 2 * TOLERANCE;
    return shrink >= 2
            && Math.abs(shrink(top, samples) / shrink - 1) <= TOLERANCE
            && corroborated
            && Math.abs(height(top) - height(first) - levelsGained) <= 1.01
        ? Optional.of(even(calls, shrink, samples))
        : Optional.empty();
  }

  private static double shrink(RungTree sample, List<RungTree> samples) {
    double cost = sample.root().children().stream().mapToLong(CallNode::steps).average().orElse(0);
    int upper = 1;
    while (upper < samples.size() - 1 && (double) samples.get(upper).root().steps() < cost) {
      upper++;
    }
    RungTree low = samples.get(upper - 1);
    RungTree high = samples.get(upper);
    double lowCost = (double) low.root().steps();
    double exponent =
        OwnWorkSeries.exponent(low.n(), lowCost, high.n(), (double) high.root().steps());
    return sample.n() / (low.n() * Math.pow(cost / lowCost, 1 / exponent));
  }

  private static SplitEvidence even(int calls, int shrink, List<RungTree> samples) {
    SplitEvidence.Sizes sizes = (sample, call, level) -> sample.n() / Math.pow(shrink, level);
    return new SplitEvidence(new Split.Even(calls, shrink), samples, sizes, false);
  }

  private static double height(RungTree sample) {
    return sample.nesting() / nestingForEachLevel(sample);
  }

  /** More than one where the recursion passes through helpers. */
  private static double nestingForEachLevel(RungTree sample) {
    List<List<CallNode>> levels = sample.root().levels();
    int from = levels.size() > 2 ? 1 : 0;
    int to = Math.min(levels.size() - 1, from + 12);
    int nesting = levels.get(to).get(0).nesting() - levels.get(from).get(0).nesting();
    return Math.max(1, (double) nesting / Math.max(1, to - from));
  }
}
