import java.math.BigInteger;

public class SchonhageStrassen {
    static final int SMALL = 64;

    public static BigInteger multiply(BigInteger x, BigInteger y) {
        BigInteger product = toom(x.abs(), y.abs(), 3);
        return x.signum() * y.signum() < 0 ? product.negate() : product;
    }

    // Points 0, 1, ..., 2k - 2, so nothing is ever negative.
    static BigInteger toom(BigInteger x, BigInteger y, int k) {
        if (x.bitLength() <= SMALL || y.bitLength() <= SMALL) return x.multiply(y);
        int h = (Math.max(x.bitLength(), y.bitLength()) + k - 1) / k;
        BigInteger[] w = new BigInteger[2 * k - 1];
        for (int t = 0; t < w.length; t++) w[t] = toom(valueAt(x, h, k, t), valueAt(y, h, k, t), k);

        for (int j = 1; j < w.length; j++)
            for (int t = w.length - 1; t >= j; t--)
                w[t] = w[t].subtract(w[t - 1]).divide(BigInteger.valueOf(j));

        // Horner's rule on the Newton form, straight at 2^h.
        BigInteger result = BigInteger.ZERO;
        for (int t = w.length - 1; t >= 0; t--)
            result = result.shiftLeft(h).subtract(result.multiply(BigInteger.valueOf(t))).add(w[t]);
        return result;
    }

    static BigInteger valueAt(BigInteger x, int h, int k, int t) {
        BigInteger mask = BigInteger.ONE.shiftLeft(h).subtract(BigInteger.ONE);
        BigInteger value = BigInteger.ZERO;
        for (int i = k - 1; i >= 0; i--)
            value = value.multiply(BigInteger.valueOf(t)).add(x.shiftRight(i * h).and(mask));
        return value;
    }
}
