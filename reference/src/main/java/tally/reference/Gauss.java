package tally.reference;

import java.util.function.LongBinaryOperator;

/**
 * Multiplies complex numbers with three real products, since ad + bc = (a + b)(c + d) - ac - bd.
 */
public final class Gauss {
  private Gauss() {}

  /** (a + bi)(c + di) as {real part, imaginary part}. */
  public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
    long ac = times.applyAsLong(a, c);
    long bd = times.applyAsLong(b, d);
    long sums = times.applyAsLong(a + b, c + d);
    return new long[] {ac - bd, sums - ac - bd};
  }
}
