import java.math.BigInteger;

public class Euclid {
  public static BigInteger gcd(BigInteger x, BigInteger y) { return y.signum() == 0 ? x : gcd(y, x.mod(y)); }
}
