import java.math.BigInteger;

public class SquareRoot {
  /** Returns the largest r with r * r <= a, for a >= 0. */
  public static BigInteger floor(BigInteger a) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
