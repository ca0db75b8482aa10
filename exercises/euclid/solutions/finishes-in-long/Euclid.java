import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        if (x.compareTo(y) < 0) return gcd(y, x);
        if (x.bitLength() < 64) return BigInteger.valueOf(small(x.longValue(), y.longValue()));
        return y.signum() == 0 ? x : gcd(y, x.divideAndRemainder(y)[1]);
    }

    static long small(long a, long b) {
        return b == 0 ? a : small(b, a % b);
    }
}
