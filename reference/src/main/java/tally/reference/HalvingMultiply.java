package tally.reference;

import java.math.BigInteger;

/**
 * Multiplies as al-Khwarizmi did: halve y, double x, and add up the rows in which y is odd. For an
 * n-bit y that is n rows and at most n additions, so Θ(n²) bit operations.
 */
public final class HalvingMultiply {
  private HalvingMultiply() {}

  /** x y, for y ≥ 0. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    if (y.signum() < 0) {
      throw new IllegalArgumentException("y must not be negative");
    }
    BigInteger product = BigInteger.ZERO;
    BigInteger doubled = x;
    for (BigInteger halved = y; halved.signum() > 0; halved = halved.shiftRight(1)) {
      if (halved.testBit(0)) {
        product = product.add(doubled);
      }
      doubled = doubled.shiftLeft(1);
    }
    return product;
  }
}
