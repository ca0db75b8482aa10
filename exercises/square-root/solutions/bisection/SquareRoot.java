import java.math.BigInteger;

public class SquareRoot {
    public static BigInteger floor(BigInteger a) {
        BigInteger low = BigInteger.ZERO, high = BigInteger.ONE.shiftLeft(a.bitLength() / 2 + 1);
        while (high.subtract(low).compareTo(BigInteger.ONE) > 0) {
            BigInteger middle = low.add(high).shiftRight(1);
            if (middle.multiply(middle).compareTo(a) <= 0) low = middle;
            else high = middle;
        }
        return low;
    }
}
