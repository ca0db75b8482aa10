package tally.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A rate of growth, n^exponent log^logs n.
 *
 * @param tolerance how far {@link Climb#assertGrowth} lets a measured exponent exceed this one
 */
public record Growth(double exponent, int logs, double tolerance) {
  private static final double USUAL_TOLERANCE = 0.2;

  public static final Growth CONSTANT = power(0);
  public static final Growth LOGARITHMIC = power(0).timesLog();
  public static final Growth LINEAR = power(1);
  public static final Growth N_LOG_N = power(1).timesLog();
  public static final Growth QUADRATIC = power(2);

  /**
   * A bound in the input's own sizes: {@code Order.of("E log V", g -> g.edges() *
   * lg(g.vertices()))}. It is nested so that it does not clash with JUnit's {@code Order} when both
   * packages are imported.
   *
   * @param sizes what messages say of an input
   * @param rivals other orders that a solution may be found to have
   */
  public record Order<I>(Term<I> bound, List<Term<I>> sizes, List<Term<I>> rivals) {
    /** A named quantity of an input. */
    public record Term<I>(String name, ToDoubleFunction<I> value) {}

    public static <I> Order<I> of(String name, ToDoubleFunction<I> value) {
      return new Order<>(new Term<>(name, value), List.of(), List.of());
    }

    /** The logarithm to base 2, and never below 1. */
    public static double lg(double value) {
      return Math.max(1, StrictMath.log(value) / StrictMath.log(2));
    }

    /** Names a size, so that messages say "at V = 512, E = 2,048". */
    public Order<I> withSize(String name, ToDoubleFunction<I> value) {
      return new Order<>(bound, plus(sizes, new Term<>(name, value)), rivals);
    }

    /** Names another order that solutions often have, so that messages say "Yours is V²". */
    public Order<I> versus(String name, ToDoubleFunction<I> value) {
      return new Order<>(bound, sizes, plus(rivals, new Term<>(name, value)));
    }

    private static <I> List<Term<I>> plus(List<Term<I>> terms, Term<I> term) {
      return Stream.concat(terms.stream(), Stream.of(term)).toList();
    }
  }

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

  /** The order as a course writes it: "1", "√n", "n log² n", "n^1.585". */
  @Override
  public String toString() {
    String digits =
        BigDecimal.valueOf(exponent)
            .setScale(3, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
    String power = digits.equals("0.5") ? "√n" : raised("n", digits);
    String text = (power + (logs == 0 ? "" : raised(" log", "" + logs) + " n")).strip();
    return text.isEmpty() ? "1" : text;
  }

  private static String raised(String base, String power) {
    return switch (power) {
      case "0" -> "";
      case "1" -> base;
      case "2" -> base + "²";
      case "3" -> base + "³";
      default -> base + "^" + power;
    };
  }
}
