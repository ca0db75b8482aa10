package tally.worker.check.ladder;

import java.util.List;
import java.util.function.ToDoubleFunction;
import tally.api.Growth;

/**
 * Judges counts on a ladder against a rate of growth. Only slopes matter, never constant factors.
 */
final class GrowthVerdict {
  static final int LEAST_RUNGS = 3;

  /** Below this, fixed overheads can still hide a fast-growing term. */
  static final long ENOUGH_STEPS = 300_000;

  /** Past this, a clear pass need not wait for the deciding size. */
  private static final long AMPLE_STEPS = 3_000_000;

  /** A slope that rises by more than this from rung to rung has not settled. */
  private static final double LEAST_BEND = 0.015;

  /** Two slopes this close are one power of n, and neither noise nor a stair. */
  private static final double SAME_SLOPE = 0.1;

  /** Past this, a verdict that is clear is given without climbing on. */
  static final long MANY_STEPS = 30_000_000;

  /** Past this, a verdict is given as it stands. */
  static final long TOO_MANY_STEPS = 200_000_000;

  /** A count this small says nothing about growth: 1 to 3 is no trend. */
  private static final long LEAST_COUNT = 8;

  /** One rung's count of the metric that is judged. */
  record Point(int n, long count) {}

  private final List<Point> points;
  private final Growth target;

  GrowthVerdict(List<Point> points, Growth target) {
    this.points = points;
    this.target = target;
  }

  /** Whether climbing on could not be expected to change {@link #passes}. */
  boolean isClear(long steps, boolean mayDecide) {
    double tolerance = target.tolerance();
    if (steps > TOO_MANY_STEPS) {
      return true;
    } else if (excess(0, 1) <= tolerance / 2 && excess(0, 2) <= tolerance / 2) {
      boolean settled = excess(0, 1) - excess(1, 2) <= LEAST_BEND && !bendsUpward();
      return settled && steps > (mayDecide ? ENOUGH_STEPS : AMPLE_STEPS);
    }
    // A base case that has just been left behind shows in the older of the two slopes alone.
    return mayDecide && steps > MANY_STEPS && excess(0, 1) > tolerance && excess(1, 2) > tolerance;
  }

  /** The longer span evens out the noise of random inputs and the steps of padding. */
  boolean passes() {
    double tolerance = target.tolerance();
    boolean rescued =
        points.size() > LEAST_RUNGS && excess(0, 3) <= tolerance && excess(0, 1) <= tolerance;
    return (excess(0, 2) <= tolerance || rescued) && !hidesASteeperTerm();
  }

  /** The measured exponent over the top rungs. */
  double exponent() {
    return hidesASteeperTerm() ? slopeOfIncreases(0) : slope(0, 2, point -> 1);
  }

  /**
   * Whether the increases from rung to rung grow faster than the counts. That is how a steep term
   * shows while a large fixed or linear overhead still hides it.
   */
  private boolean bendsUpward() {
    return increase(0) > LEAST_COUNT
        && (increase(1) <= 0 || slopeOfIncreases(0) > slope(0, 1, point -> 1) + LEAST_BEND);
  }

  /** Whether the increases, which no fixed overhead touches, rise steadily and too steeply. */
  private boolean hidesASteeperTerm() {
    double allowed = slope(0, 1, point -> 1) - excess(0, 1) + target.tolerance();
    return points.size() > LEAST_RUNGS
        && increase(2) > ENOUGH_STEPS
        && bendsUpward()
        && Math.min(slopeOfIncreases(0), slopeOfIncreases(1)) > allowed
        && Math.abs(slopeOfIncreases(0) - slopeOfIncreases(1)) < SAME_SLOPE;
  }

  private double slopeOfIncreases(int upper) {
    return Math.log(increase(upper) / increase(upper + 1))
        / Math.log((double) rung(0).n() / rung(1).n());
  }

  private double increase(int upper) {
    return (double) (rung(upper).count() - rung(upper + 1).count());
  }

  /** Rungs are counted down from the highest. */
  private Point rung(int down) {
    return points.get(points.size() - 1 - down);
  }

  private double excess(int upper, int lower) {
    return slope(upper, lower, point -> target.at(point.n()));
  }

  /** The log-log slope between two rungs. */
  private double slope(int upper, int lower, ToDoubleFunction<Point> divisor) {
    Point high = rung(upper);
    Point low = rung(lower);
    double rise =
        (Math.max(LEAST_COUNT, high.count()) / divisor.applyAsDouble(high))
            / (Math.max(LEAST_COUNT, low.count()) / divisor.applyAsDouble(low));
    return Math.log(rise) / Math.log((double) high.n() / low.n());
  }
}
