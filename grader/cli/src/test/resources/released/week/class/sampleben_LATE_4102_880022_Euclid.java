import java.math.BigInteger;

public class Euclid {
  public static BigInteger gcd(BigInteger x, BigInteger y) { System.out.println(x); return x; }
}
