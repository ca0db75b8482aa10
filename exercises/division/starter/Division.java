import java.math.BigInteger;

public class Division {
  /** Returns {quotient, remainder}, for a >= 0 and b > 0. */
  public static BigInteger[] divide(BigInteger a, BigInteger b) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
