import java.math.BigInteger;

public class Euclid {
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        if (x.signum() == 0 || y.signum() == 0) return x.add(y);
        int twos = 0;
        while (!x.equals(y)) {
            if (!x.testBit(0) && !y.testBit(0)) { x = x.shiftRight(1); y = y.shiftRight(1); twos++; }
            else if (!x.testBit(0)) x = x.shiftRight(1);
            else if (!y.testBit(0)) y = y.shiftRight(1);
            else if (x.compareTo(y) > 0) x = x.subtract(y);
            else y = y.subtract(x);
        }
        return x.shiftLeft(twos);
    }
}
