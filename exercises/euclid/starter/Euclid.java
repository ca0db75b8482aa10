import java.math.BigInteger;

public class Euclid {
  /** The greatest common divisor of x >= 0 and y >= 0. */
  public static BigInteger gcd(BigInteger x, BigInteger y) {
    throw new UnsupportedOperationException("Euclid.gcd is not written yet");
  }
}
