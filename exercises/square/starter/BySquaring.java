import java.math.BigInteger;
import java.util.function.UnaryOperator;

public class BySquaring {
  /** Returns x times y, with at most three calls of square. */
  public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
