package tally.reference;

import java.util.function.BinaryOperator;

/**
 * Raises to a power by halving the exponent: ⌊lg n⌋ + (ones in n) - 1 products for n ≥ 1.
 *
 * <p>It needs only that the product is associative, so it serves numbers, matrices and strings.
 */
public final class Power {
  private Power() {}

  /** The product of n ≥ 0 copies of {@code a}, where {@code one} is the product of none. */
  public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
    if (n < 0) {
      throw new IllegalArgumentException("The exponent is negative: " + n);
    }
    if (n == 0) {
      return one;
    }
    if (n == 1) {
      return a;
    }
    T half = power(a, n / 2, one, times);
    T square = times.apply(half, half);
    return n % 2 == 0 ? square : times.apply(a, square);
  }
}
