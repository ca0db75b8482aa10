import java.math.BigInteger;

public class Division {
  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    int n = b.bitLength();
    int target = Math.max(1, a.bitLength() - n) + 8;
    // r / 2^p is about 2^n / b, and all but a few of its p bits are right.
    int p = 24;
    BigInteger r = BigInteger.ONE.shiftLeft(p + 32).divide(b.shiftLeft(32 - n));
    while (p < target) {
      int next = 2 * p - 6;
      BigInteger error = BigInteger.ONE.shiftLeft(next + p).subtract(b.shiftLeft(next - n).multiply(r));
      r = r.shiftLeft(next - p).add(r.multiply(error).shiftRight(2 * p));
      p = next;
    }
    BigInteger q = a.multiply(r).shiftRight(n + p);
    BigInteger rest = a.subtract(q.multiply(b));
    for (; rest.signum() < 0; rest = rest.add(b)) q = q.subtract(BigInteger.ONE);
    for (; rest.compareTo(b) >= 0; rest = rest.subtract(b)) q = q.add(BigInteger.ONE);
    return new BigInteger[] {q, rest};
  }
}
