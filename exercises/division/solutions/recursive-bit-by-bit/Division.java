import java.math.BigInteger;

public class Division {
  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    if (a.signum() == 0) return new BigInteger[] {BigInteger.ZERO, BigInteger.ZERO};
    BigInteger[] half = divide(a.shiftRight(1), b);
    BigInteger q = half[0].shiftLeft(1), r = half[1].shiftLeft(1);
    if (a.testBit(0)) r = r.add(BigInteger.ONE);
    if (r.compareTo(b) >= 0) return new BigInteger[] {q.add(BigInteger.ONE), r.subtract(b)};
    return new BigInteger[] {q, r};
  }
}
