import java.math.BigInteger;

public class Fibonacci {
  /** Returns F(n), for n >= 0, where F(0) = 0 and F(1) = 1. */
  public static BigInteger of(int n) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
