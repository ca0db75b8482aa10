package tally.reference;

import java.math.BigInteger;

/**
 * Raises to a power modulo a number, by halving the exponent.
 *
 * <p>Each bit of the exponent costs a squaring and at most one more product. Each product is
 * reduced at once, so no value is longer than twice the modulus, and numbers of k bits take O(k³)
 * steps.
 */
public final class ModPower {
  private ModPower() {}

  /** a^n mod {@code modulus}, for n ≥ 0 and a positive modulus. */
  public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
    if (n.signum() < 0) {
      throw new IllegalArgumentException("The exponent is negative: " + n);
    }
    return raise(a.mod(modulus), n, modulus);
  }

  private static BigInteger raise(BigInteger a, BigInteger n, BigInteger modulus) {
    if (n.signum() == 0) {
      return BigInteger.ONE.mod(modulus);
    }
    if (n.equals(BigInteger.ONE)) {
      return a;
    }
    BigInteger half = raise(a, n.shiftRight(1), modulus);
    BigInteger square = half.multiply(half).mod(modulus);
    return n.testBit(0) ? a.multiply(square).mod(modulus) : square;
  }
}
