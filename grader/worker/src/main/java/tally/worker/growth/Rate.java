package tally.worker.growth;

import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.protocol.outcome.Complexity;

/** An order of growth, n^exponent log^logs n. An infinite exponent is exponential growth. */
public record Rate(double exponent, int logs) implements Comparable<Rate> {
  public static final Rate CONSTANT = new Rate(0, 0);
  public static final Rate LINEAR = new Rate(1, 0);
  public static final Rate EXPONENTIAL = new Rate(Double.POSITIVE_INFINITY, 0);

  /** Exponents this close are one power, so that a bound of 2.8 admits lg 7. */
  private static final double SAME_POWER = 0.045;

  public static Rate of(Growth growth) {
    return new Rate(growth.exponent(), growth.logs());
  }

  /** The logarithm to base 2, and never below 1. */
  public static double lg(double n) {
    return Growth.Order.lg(n);
  }

  public double at(double n) {
    return StrictMath.pow(n, exponent) * StrictMath.pow(lg(n), logs);
  }

  public boolean exceeds(Rate other) {
    return hasPowerOf(other) ? logs > other.logs : exponent > other.exponent;
  }

  public boolean isLike(@Nullable Rate other) {
    return other != null && hasPowerOf(other) && logs == other.logs;
  }

  public boolean isExponential() {
    return Double.isInfinite(exponent);
  }

  /** The order as results give it. */
  public Complexity complexity() {
    return isExponential()
        ? new Complexity(null, null, toString())
        : new Complexity(exponent, logs, toString());
  }

  Rate timesLog() {
    return new Rate(exponent, logs + 1);
  }

  private boolean hasPowerOf(Rate other) {
    return exponent == other.exponent || Math.abs(exponent - other.exponent) < SAME_POWER;
  }

  @Override
  public int compareTo(Rate other) {
    int byPower = Double.compare(exponent, other.exponent);
    return byPower != 0 ? byPower : Integer.compare(logs, other.logs);
  }

  @Override
  public String toString() {
    return isExponential() ? "exponential" : new Growth(exponent, logs, 0).toString();
  }
}
