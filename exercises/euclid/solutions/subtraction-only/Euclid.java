import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        while (x.signum() > 0 && y.signum() > 0) {
            if (x.compareTo(y) > 0) x = x.subtract(y);
            else y = y.subtract(x);
        }
        return x.add(y);
    }
}
