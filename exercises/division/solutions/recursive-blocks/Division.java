import java.math.BigInteger;

public class Division {
    static final int CUTOFF = 64;

    public static BigInteger[] divide(BigInteger a, BigInteger b) {
        int bits = a.bitLength() - b.bitLength(); // of the quotient, roughly
        if (bits <= CUTOFF) return longDivision(a, b);
        int spare = b.bitLength() - bits - 2;
        if (spare > 0) {
            // The low bits of b change the quotient by one at most.
            BigInteger q = byHalves(a.shiftRight(spare), b.shiftRight(spare), bits / 2)[0];
            BigInteger r = a.subtract(q.multiply(b));
            for (; r.signum() < 0; r = r.add(b)) q = q.subtract(BigInteger.ONE);
            return new BigInteger[] {q, r};
        }
        return byHalves(a, b, bits / 2);
    }

    static BigInteger[] byHalves(BigInteger a, BigInteger b, int h) {
        BigInteger top = a.shiftRight(h);
        BigInteger[] high = divide(top, b);
        BigInteger[] low = divide(high[1].shiftLeft(h).add(a.subtract(top.shiftLeft(h))), b);
        return new BigInteger[] {high[0].shiftLeft(h).add(low[0]), low[1]};
    }

    static BigInteger[] longDivision(BigInteger a, BigInteger b) {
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
