import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        return x.gcd(y);
    }
}
