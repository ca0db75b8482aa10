package tally.reference;

import java.math.BigInteger;

/**
 * Finds Fibonacci numbers by doubling, which is squaring the matrix [[1, 1], [1, 0]] without its
 * repeated entries: F(2k) = F(k) (2 F(k + 1) - F(k)) and F(2k + 1) = F(k)² + F(k + 1)².
 *
 * <p>F(n) has about 0.694 n bits, so T(n) = T(n/2) + Θ(M(n)) = Θ(M(n)). Adding up to it is Θ(n²).
 */
public final class Fibonacci {
  private record Neighbours(BigInteger current, BigInteger next) {}

  private Fibonacci() {}

  /** F(n), for n ≥ 0, where F(0) = 0 and F(1) = 1. */
  public static BigInteger of(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("n must not be negative");
    }
    return neighbours(n).current();
  }

  private static Neighbours neighbours(int n) {
    if (n == 0) {
      return new Neighbours(BigInteger.ZERO, BigInteger.ONE);
    }
    Neighbours half = neighbours(n / 2);
    BigInteger a = half.current();
    BigInteger b = half.next();
    BigInteger even = a.multiply(b.shiftLeft(1).subtract(a));
    BigInteger odd = a.multiply(a).add(b.multiply(b));
    return n % 2 == 0 ? new Neighbours(even, odd) : new Neighbours(odd, even.add(odd));
  }
}
