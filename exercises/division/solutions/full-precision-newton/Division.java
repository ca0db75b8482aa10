import java.math.BigInteger;

/** Finds the reciprocal by Newton's iteration, but takes every step at full precision. */
public class Division {
  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    int bits = Math.max(a.bitLength(), b.bitLength()) + 2;
    BigInteger r = BigInteger.ONE.shiftLeft(bits - b.bitLength());
    for (int right = 1; right < 4 * bits; right *= 2) {
      r = r.shiftLeft(1).subtract(b.multiply(r.multiply(r)).shiftRight(bits));
    }
    BigInteger q = a.multiply(r).shiftRight(bits);
    BigInteger rest = a.subtract(q.multiply(b));
    for (; rest.signum() < 0; rest = rest.add(b)) q = q.subtract(BigInteger.ONE);
    for (; rest.compareTo(b) >= 0; rest = rest.subtract(b)) q = q.add(BigInteger.ONE);
    return new BigInteger[] {q, rest};
  }
}
