package tally.api;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A rate of growth, n^exponent log^logs n.
 *
 * @param tolerance how far a measured exponent may exceed this one
 */
public record Growth(double exponent, int logs, double tolerance) {
  private static final double USUAL_TOLERANCE = 0.2;

  public static final Growth CONSTANT = power(0);
  public static final Growth LOGARITHMIC = power(0).timesLog();
  public static final Growth LINEAR = power(1);
  public static final Growth N_LOG_N = power(1).timesLog();
  public static final Growth QUADRATIC = power(2);

  public static Growth power(double exponent) {
    return new Growth(exponent, 0, USUAL_TOLERANCE);
  }

  public Growth timesLog() {
    return new Growth(exponent, logs + 1, tolerance);
  }

  /** Choose about half the gap to the slowest growth that must fail. */
  public Growth within(double tolerance) {
    return new Growth(exponent, logs, tolerance);
  }

  /** The value at n, with logarithms to base 2 and never below 1. */
  public double at(double n) {
    return Math.pow(n, exponent) * Math.pow(Math.max(1, Math.log(n) / Math.log(2)), logs);
  }

  @Override
  public String toString() {
    String rounded =
        BigDecimal.valueOf(exponent)
            .setScale(3, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    String power = exponent == 0 ? "" : exponent == 1 ? "n" : "n^" + rounded;
    String log = logs == 0 ? "" : logs == 1 ? "log n" : "log^" + logs + " n";
    String text = (power + " " + log).strip();
    return text.isEmpty() ? "1" : text;
  }
}
