import java.math.BigInteger;

public class Division {
    public static BigInteger[] divide(BigInteger a, BigInteger b) {
        int dropped = Math.max(0, b.bitLength() - 62);
        BigInteger top = b.shiftRight(dropped).add(dropped > 0 ? BigInteger.ONE : BigInteger.ZERO);
        BigInteger q = BigInteger.ZERO, r = a;
        while (r.compareTo(b) >= 0) {
            int shift = Math.max(0, r.bitLength() - b.bitLength() - 60);
            BigInteger word = r.shiftRight(dropped + shift).divide(top).max(BigInteger.ONE);
            q = q.add(word.shiftLeft(shift));
            r = r.subtract(b.multiply(word).shiftLeft(shift));
        }
        return new BigInteger[] {q, r};
    }
}
