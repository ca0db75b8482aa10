import java.math.BigInteger;

public class SchonhageStrassen {
  /** Returns x times y. */
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
