import java.math.BigInteger;

public class SchonhageStrassen {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        return karatsuba(x, y);
    }

    static BigInteger karatsuba(BigInteger x, BigInteger y) {
        if (x.bitLength() < 64 || y.bitLength() < 64) return x.multiply(y);
        int h = Math.max(x.bitLength(), y.bitLength()) / 2;
        BigInteger a = x.shiftRight(h), b = x.subtract(a.shiftLeft(h));
        BigInteger c = y.shiftRight(h), d = y.subtract(c.shiftLeft(h));
        BigInteger ac = karatsuba(a, c), bd = karatsuba(b, d);
        BigInteger middle = karatsuba(a.add(b), c.add(d)).subtract(ac).subtract(bd);
        return ac.shiftLeft(h).add(middle).shiftLeft(h).add(bd);
    }
}
