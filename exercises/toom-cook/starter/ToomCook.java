import java.math.BigInteger;

public class ToomCook {
  /** Returns x times y, by cutting each into k pieces, for k from 2 to 6. */
  public static BigInteger multiply(BigInteger x, BigInteger y, int k) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
