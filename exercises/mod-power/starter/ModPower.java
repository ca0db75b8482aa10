import java.math.BigInteger;

public class ModPower {
  /** a^n modulo the modulus, for a >= 0, n >= 0 and modulus >= 1. */
  public static BigInteger power(BigInteger a, BigInteger n, BigInteger modulus) {
    throw new UnsupportedOperationException("ModPower.power is not written yet");
  }
}
