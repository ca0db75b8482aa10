import java.math.BigInteger;

public class Fibonacci {
  // T(n) = 2 T(n/2) + M(n), and the top call dominates.
  public static BigInteger of(int n) {
    if (n <= 2) return n == 0 ? BigInteger.ZERO : BigInteger.ONE;
    BigInteger a = of(n / 2), b = of(n / 2 + 1);
    return n % 2 == 1 ? a.multiply(a).add(b.multiply(b)) : a.multiply(b.shiftLeft(1).subtract(a));
  }
}
