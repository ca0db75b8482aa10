package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.List;
import tally.worker.growth.Rate;
import tally.worker.runtime.meter.TracedCall;

/** A candidate for the size of a call's problem, made from one or two of its arguments. */
record SizeMeasure(Form form, int first, int second) {
  /** Padding to a power of three may triple a size. */
  private static final double MOST_PADDING = 3.2;

  enum Form {
    VALUE,
    RANGE,
    INCLUSIVE_RANGE,
    LARGER
  }

  static List<SizeMeasure> all(int arguments) {
    List<SizeMeasure> measures = new ArrayList<>();
    for (int first = 0; first < arguments; first++) {
      measures.add(new SizeMeasure(Form.VALUE, first, first));
    }
    for (int first = 0; first < arguments; first++) {
      for (int second = first + 1; second < arguments; second++) {
        measures.add(new SizeMeasure(Form.RANGE, first, second));
        measures.add(new SizeMeasure(Form.INCLUSIVE_RANGE, first, second));
        measures.add(new SizeMeasure(Form.LARGER, first, second));
      }
    }
    return measures;
  }

  /** NaN where the call has no such arguments. */
  double of(CallNode call) {
    long[] arguments = call.arguments();
    if (second >= arguments.length
        || arguments[first] == TracedCall.UNSIZED
        || arguments[second] == TracedCall.UNSIZED) {
      return Double.NaN;
    }
    double one = (double) arguments[first];
    double other = (double) arguments[second];
    return switch (form) {
      case VALUE -> one;
      case RANGE -> Math.abs(one - other);
      case INCLUSIVE_RANGE -> Math.abs(one - other) + 1;
      case LARGER -> Math.max(one, other);
    };
  }

  /** How far the outermost call's size is from a multiple of n: 1 for not at all. */
  double spread(List<RungTree> samples) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (RungTree sample : samples) {
      least = Math.min(least, of(sample.root()) / sample.n());
      most = Math.max(most, of(sample.root()) / sample.n());
    }
    return most / least;
  }

  /** Whether this measures the ladder's n, in some unit and perhaps padded. */
  boolean followsN(List<RungTree> samples) {
    RungTree top = RungTree.top(samples);
    double first = of(samples.get(0).root());
    return first > 0
        && of(top.root()) > 1.4 * first
        && of(top.root()) <= 8.0 * top.n()
        && spread(samples) > 0
        && spread(samples) <= MOST_PADDING;
  }

  /** Whether this is a number of about n bits. */
  boolean hasNBits(List<RungTree> samples) {
    return samples.stream()
        .allMatch(sample -> Math.abs(Rate.lg(of(sample.root())) - sample.n()) <= 2);
  }
}
