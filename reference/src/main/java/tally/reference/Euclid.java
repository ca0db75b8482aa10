package tally.reference;

import java.math.BigInteger;

/**
 * Finds the greatest common divisor by Euclid's rule: gcd(x, y) = gcd(y, x mod y).
 *
 * <p>When x ≥ y > 0, a step shrinks x + y to 2/3 of itself or less. When x is the smaller, the
 * first step only swaps the two. So there are at most 1 + log base 3/2 of (x + y) divisions.
 * Neighbouring Fibonacci numbers are the worst case.
 */
public final class Euclid {
  private Euclid() {}

  /** The greatest common divisor of x ≥ 0 and y ≥ 0, with gcd(0, 0) = 0. */
  public static BigInteger gcd(BigInteger x, BigInteger y) {
    return y.signum() == 0 ? x : gcd(y, x.mod(y));
  }
}
