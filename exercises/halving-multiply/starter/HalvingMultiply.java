import java.math.BigInteger;

public class HalvingMultiply {
  /** Returns x times y, for y >= 0. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
