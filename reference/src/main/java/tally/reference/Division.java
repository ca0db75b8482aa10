package tally.reference;

import java.math.BigInteger;

/**
 * Divides by multiplying with a reciprocal, which Newton's iteration r → 2r - br² finds. Each step
 * doubles the number of right bits, so each works at twice the precision of the one before.
 *
 * <p>T(n) = T(n/2) + Θ(M(n)) = Θ(M(n)): division is no harder than multiplication.
 */
public final class Division {
  /** Extra bits that keep rounding errors from growing from step to step. */
  private static final int GUARD = 4;

  /** The highest precision at which a reciprocal is one division of longs. */
  private static final int WORD_PRECISION = 28;

  private Division() {}

  /** {quotient, remainder}, for a ≥ 0 and b > 0. */
  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    if (a.signum() < 0 || b.signum() <= 0) {
      throw new IllegalArgumentException("a must not be negative, and b must be positive");
    }
    int precision = Math.max(0, a.bitLength() - b.bitLength()) + GUARD;
    BigInteger quotient =
        a.shiftRight(b.bitLength() - 1)
            .multiply(reciprocal(b, precision))
            .shiftRight(precision + 1);
    BigInteger remainder = a.subtract(quotient.multiply(b));
    // The estimate is off by two at most.
    while (remainder.signum() < 0) {
      quotient = quotient.subtract(BigInteger.ONE);
      remainder = remainder.add(b);
    }
    while (remainder.compareTo(b) >= 0) {
      quotient = quotient.add(BigInteger.ONE);
      remainder = remainder.subtract(b);
    }
    return new BigInteger[] {quotient, remainder};
  }

  /** 2^(precision + the length of b) / b, to within a few units. */
  private static BigInteger reciprocal(BigInteger b, int precision) {
    BigInteger top = b.shiftLeft(precision + GUARD - b.bitLength());
    if (precision <= WORD_PRECISION) {
      return BigInteger.valueOf((1L << (2 * precision + GUARD)) / top.longValue());
    }
    int half = precision / 2 + GUARD;
    BigInteger r = reciprocal(top, half);
    BigInteger twice = r.shiftLeft(precision - half + 1);
    return twice.subtract(top.multiply(r.multiply(r)).shiftRight(2 * half + GUARD));
  }
}
