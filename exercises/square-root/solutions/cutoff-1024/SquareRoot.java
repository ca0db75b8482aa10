import java.math.BigInteger;

public class SquareRoot {
    public static BigInteger floor(BigInteger a) {
        if (a.bitLength() <= 1024) return bisect(a);
        int k = a.bitLength() / 4 - 1;
        BigInteger r = floor(a.shiftRight(2 * k)).shiftLeft(k);
        r = r.add(a.subtract(r.pow(2)).divide(r.shiftLeft(1)));
        while (r.pow(2).compareTo(a) > 0) r = r.subtract(BigInteger.ONE);
        return r;
    }

    static BigInteger bisect(BigInteger a) {
        BigInteger low = BigInteger.ZERO, high = BigInteger.ONE.shiftLeft(a.bitLength() / 2 + 1);
        while (high.subtract(low).compareTo(BigInteger.ONE) > 0) {
            BigInteger middle = low.add(high).shiftRight(1);
            if (middle.multiply(middle).compareTo(a) <= 0) low = middle;
            else high = middle;
        }
        return low;
    }
}
