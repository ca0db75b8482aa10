import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger d = x.min(y);
        if (d.signum() == 0) return x.max(y);
        while (x.mod(d).signum() != 0 || y.mod(d).signum() != 0) d = d.subtract(BigInteger.ONE);
        return d;
    }
}
