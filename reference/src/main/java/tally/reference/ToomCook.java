package tally.reference;

import java.math.BigInteger;

/**
 * Multiplies by cutting each factor into k pieces, the coefficients of a polynomial. The product of
 * the two polynomials is interpolated from its values at the 2k - 1 points 0, 1, -1, 2, -2, ….
 *
 * <p>T(n) = (2k - 1) T(n/k) + Θ(n) = Θ(n^log_k (2k - 1)). The exponent is 1.585 for k = 2, 1.404
 * for k = 4 and tends to 1, while the constant in Θ(n) grows with k.
 */
public final class ToomCook {
  private static final int CUTOFF_BITS = 512;

  private ToomCook() {}

  /** x y, for k from 2 to 6. */
  public static BigInteger multiply(BigInteger x, BigInteger y, int k) {
    if (k < 2 || k > 6) {
      throw new IllegalArgumentException("k must be from 2 to 6, not " + k);
    }
    if (Math.min(x.bitLength(), y.bitLength()) < CUTOFF_BITS) {
      return x.multiply(y);
    }
    int width = (Math.max(x.bitLength(), y.bitLength()) + k - 1) / k;
    BigInteger[] p = Bits.split(x, width, k);
    BigInteger[] q = Bits.split(y, width, k);
    BigInteger[] values = new BigInteger[2 * k - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = multiply(evaluate(p, point(i)), evaluate(q, point(i)), k);
    }
    return Bits.join(interpolate(values), width);
  }

  private static BigInteger point(int i) {
    return BigInteger.valueOf(i % 2 == 0 ? -i / 2 : (i + 1) / 2);
  }

  private static BigInteger evaluate(BigInteger[] coefficients, BigInteger point) {
    BigInteger value = BigInteger.ZERO;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = value.multiply(point).add(coefficients[i]);
    }
    return value;
  }

  /** The coefficients of the polynomial that has these values, by Newton's method. */
  private static BigInteger[] interpolate(BigInteger[] values) {
    BigInteger[] c = values.clone();
    int degree = c.length - 1;
    // Divided differences of an integer polynomial at integer points are integers.
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--) {
        c[i] = c[i].subtract(c[i - 1]).divide(point(i).subtract(point(i - order)));
      }
    }
    // Multiply out c0 + (t - t0)(c1 + (t - t1)(c2 + …)), from the inside.
    for (int bracket = degree - 1; bracket >= 0; bracket--) {
      for (int i = bracket; i < degree; i++) {
        c[i] = c[i].subtract(c[i + 1].multiply(point(bracket)));
      }
    }
    return c;
  }
}
