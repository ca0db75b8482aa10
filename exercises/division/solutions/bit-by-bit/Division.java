import java.math.BigInteger;

public class Division {
    public static BigInteger[] divide(BigInteger a, BigInteger b) {
        BigInteger q = BigInteger.ZERO, r = a;
        for (int i = a.bitLength() - b.bitLength(); i >= 0; i--) {
            BigInteger shifted = b.shiftLeft(i);
            if (r.compareTo(shifted) >= 0) {
                r = r.subtract(shifted);
                q = q.setBit(i);
            }
        }
        return new BigInteger[] {q, r};
    }
}
