package tally.worker.growth;

import java.util.List;

/** A slope on log-log axes, with its standard error. */
public record Slope(double value, double error) {
  /** A gap between two exponents that no logarithm explains. */
  static final double STEEP = 0.35;

  /** A smaller slope, or change of slope, is none. */
  static final double LEAST = 0.01;

  /** How many standard errors make a difference clear. */
  static final double CLEAR_ERRORS = 3.5;

  /** A count this small says nothing about growth: 1 to 3 is no trend. */
  private static final double LEAST_COUNT = 8;

  /** The slope of the counts divided by an order, between two sizes of a series. */
  public static Slope between(List<CountsAtSize> series, int lower, int upper, Rate divisor) {
    CountsAtSize low = series.get(lower);
    CountsAtSize high = series.get(upper);
    double rise =
        (Math.max(LEAST_COUNT, high.mean()) / divisor.at(high.size()))
            / (Math.max(LEAST_COUNT, low.mean()) / divisor.at(low.size()));
    double run = StrictMath.log(high.size() / low.size());
    double[] errors = CountsAtSize.relativeErrors(series);
    return new Slope(
        StrictMath.log(rise) / run, StrictMath.hypot(errors[lower], errors[upper]) / run);
  }

  /** The slope over the highest three sizes, or two if there are no more. */
  public static Slope atTop(List<CountsAtSize> series, Rate divisor) {
    return between(series, Math.max(0, series.size() - 3), series.size() - 1, divisor);
  }

  /** The slope at the top, or that of the increases where an overhead clearly flattens it. */
  public static double steepestAtTop(List<CountsAtSize> series) {
    Slope plain = atTop(series, Rate.CONSTANT);
    double increases = ofIncreases(series);
    return increases > plain.value + 0.2 + plain.margin() ? increases : plain.value;
  }

  /** What luck may add to the slope of the increases, which are far less steady than the counts. */
  double margin() {
    return 10 * error;
  }

  /** An order's own slope between the top two sizes of a series. */
  static double of(Rate order, List<CountsAtSize> series) {
    double top = CountsAtSize.top(series).size();
    double below = series.get(series.size() - 2).size();
    return StrictMath.log(order.at(top) / order.at(below)) / StrictMath.log(top / below);
  }

  /** The slope of the last two increases, which no fixed overhead touches; 0 if either is none. */
  static double ofIncreases(List<CountsAtSize> series) {
    int top = series.size() - 1;
    if (top < 2) {
      return 0;
    }
    double last = series.get(top).mean() - series.get(top - 1).mean();
    double before = series.get(top - 1).mean() - series.get(top - 2).mean();
    return last < LEAST_COUNT || before < LEAST_COUNT
        ? 0
        : StrictMath.log(last / before)
            / StrictMath.log(series.get(top).size() / series.get(top - 1).size());
  }
}
