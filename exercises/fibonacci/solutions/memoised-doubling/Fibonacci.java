import java.math.BigInteger;

public class Fibonacci {
  private static final java.util.Map<Integer, BigInteger> KNOWN = new java.util.HashMap<>();

  public static BigInteger of(int n) {
    if (n <= 2) return n == 0 ? BigInteger.ZERO : BigInteger.ONE;
    BigInteger f = KNOWN.get(n);
    if (f == null) {
      BigInteger a = of(n / 2), b = of(n / 2 + 1);
      f = n % 2 == 1 ? a.pow(2).add(b.pow(2)) : a.multiply(b.add(b).subtract(a));
      KNOWN.put(n, f);
    }
    return f;
  }
}
