package tally.reference;

import java.math.BigInteger;

/**
 * Takes square roots by doubling the precision. The root of the upper half of the bits gives the
 * upper half of the root, and one step of Newton's iteration r → (r + a/r) / 2 gives the rest.
 *
 * <p>That step is a division, so T(n) = T(n/2) + Θ(M(n)) = Θ(M(n)).
 */
public final class SquareRoot {
  /** Up to this many bits, a double's root is never rounded up to the next integer. */
  private static final int EXACT_BITS = 52;

  private SquareRoot() {}

  /** The largest r with r² ≤ a, for a ≥ 0. */
  public static BigInteger floor(BigInteger a) {
    if (a.signum() < 0) {
      throw new IllegalArgumentException("a must not be negative");
    }
    if (a.bitLength() <= EXACT_BITS) {
      return BigInteger.valueOf((long) Math.sqrt(a.doubleValue()));
    }
    int quarter = a.bitLength() / 4;
    BigInteger estimate = floor(a.shiftRight(2 * quarter)).shiftLeft(quarter);
    BigInteger root = estimate.add(Division.divide(a, estimate)[0]).shiftRight(1);
    // A Newton step never falls short, and from this close it overshoots by one at most.
    return root.multiply(root).compareTo(a) > 0 ? root.subtract(BigInteger.ONE) : root;
  }
}
