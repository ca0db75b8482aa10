package tally.worker.recurrence;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tally.worker.growth.Rate;

/**
 * Reads a chain of single calls whose steps down vary but even out, as in Euclid's algorithm. An
 * argument must show the size falling, and the depth on each rung must agree.
 */
final class IrregularChains {
  private static final int RUNGS = 3;
  private static final int LEAST_HEIGHT = 6;

  /** How far a rate may stray from its average, as a factor. */
  private static final double SCATTER = 1.6;

  private IrregularChains() {}

  static Optional<SplitEvidence> find(List<RungTree> samples) {
    RungTree top = RungTree.top(samples);
    if (samples.size() < RUNGS
        || top.nesting() < LEAST_HEIGHT
        || top.root().levels().stream().anyMatch(level -> level.size() > 1)) {
      return Optional.empty();
    }
    for (SizeMeasure measure : SizeMeasure.all(top.root().arguments().length)) {
      ToDoubleFunction<CallNode> bits = call -> Rate.lg(measure.of(call));
      boolean followsN = measure.followsN(samples);
      if ((followsN && fallsSteadily(samples, measure::of))
          || (measure.hasNBits(samples) && fallsSteadily(samples, bits))) {
        SplitEvidence.Sizes sizes =
            (sample, call, level) -> sample.n() * (1 - (double) level / sample.nesting());
        return Optional.of(new SplitEvidence(Split.Irregular.LOSES_SOME, samples, sizes, false));
      } else if (followsN && fallsSteadily(samples, bits)) {
        SplitEvidence.Sizes sizes = (sample, call, level) -> measure.of(call);
        return Optional.of(new SplitEvidence(Split.Irregular.LOSES_A_SHARE, samples, sizes, false));
      }
    }
    return Optional.empty();
  }

  /** Whether a size falls by about one amount a call: on each top rung, and along the highest. */
  private static boolean fallsSteadily(List<RungTree> samples, ToDoubleFunction<CallNode> size) {
    RungTree top = RungTree.top(samples);
    double rate = size.applyAsDouble(top.root()) / top.nesting();
    for (RungTree sample : samples.subList(samples.size() - RUNGS, samples.size())) {
      if (!near(size.applyAsDouble(sample.root()) / sample.nesting(), rate)) {
        return false;
      }
    }
    List<CallNode> chain = top.root().levels().stream().map(level -> level.get(0)).toList();
    CallNode middle = chain.get(chain.size() / 2);
    CallNode last = chain.get(chain.size() - 1);
    return top.nesting() > samples.get(0).nesting()
        && near(fall(top.root(), middle, size), rate)
        && near(fall(middle, last, size), rate);
  }

  private static double fall(CallNode from, CallNode to, ToDoubleFunction<CallNode> size) {
    return (size.applyAsDouble(from) - size.applyAsDouble(to)) / (to.nesting() - from.nesting());
  }

  private static boolean near(double rate, double average) {
    return rate >= average / SCATTER && rate <= average * SCATTER;
  }
}
