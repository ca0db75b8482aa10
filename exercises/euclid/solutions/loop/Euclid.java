package numbers;

import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        while (!y.equals(BigInteger.ZERO)) {
            BigInteger r = x.remainder(y);
            x = y;
            y = r;
        }
        return x;
    }
}
