import java.math.BigInteger;

public class SchonhageStrassen {
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        return byWords(x, y);
    }

    static BigInteger byWords(BigInteger x, BigInteger y) {
        BigInteger sum = BigInteger.ZERO, magnitude = y.abs();
        for (int at = 0; at < magnitude.bitLength(); at += 32) {
            long word = magnitude.shiftRight(at).longValue() & 0xffffffffL;
            sum = sum.add(x.multiply(BigInteger.valueOf(word)).shiftLeft(at));
        }
        return y.signum() < 0 ? sum.negate() : sum;
    }
}
