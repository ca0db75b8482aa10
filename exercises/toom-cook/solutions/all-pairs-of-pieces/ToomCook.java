import java.math.BigInteger;

public class ToomCook {
    public static BigInteger multiply(BigInteger x, BigInteger y, int k) {
        if (x.signum() < 0) return multiply(x.negate(), y, k).negate();
        if (y.signum() < 0) return multiply(x, y.negate(), k).negate();
        if (Math.min(x.bitLength(), y.bitLength()) <= 512) return x.multiply(y);
        int h = (Math.max(x.bitLength(), y.bitLength()) + k - 1) / k;
        BigInteger mask = BigInteger.ONE.shiftLeft(h).subtract(BigInteger.ONE);
        BigInteger product = BigInteger.ZERO;
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                BigInteger part = multiply(x.shiftRight(i * h).and(mask), y.shiftRight(j * h).and(mask), k);
                product = product.add(part.shiftLeft((i + j) * h));
            }
        }
        return product;
    }
}
