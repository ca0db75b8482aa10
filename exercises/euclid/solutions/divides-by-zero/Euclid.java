import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger r = x.mod(y);
        return r.signum() == 0 ? y : gcd(y, r);
    }
}
