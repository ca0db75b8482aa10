import java.math.BigInteger;

public class SchonhageStrassen {
    static final int SMALL = 2048;

    public static BigInteger multiply(BigInteger x, BigInteger y) {
        if (x.abs().bitLength() <= SMALL || y.abs().bitLength() <= SMALL) return byWords(x, y);
        if (x.signum() < 0) return multiply(x.negate(), y).negate();
        if (y.signum() < 0) return multiply(x, y.negate()).negate();

        // The upper half of the coefficients is zero, so the cyclic product does not wrap.
        int n = x.bitLength() + y.bitLength();
        int k = (32 - Integer.numberOfLeadingZeros(n)) / 2, size = 1 << k;
        int piece = (n + size - 2) / (size - 1);
        int m = (2 * piece + k + size / 2) / (size / 2) * (size / 2);
        BigInteger modulus = BigInteger.ONE.shiftLeft(m).add(BigInteger.ONE);

        BigInteger[] a = split(x, piece, size), b = split(y, piece, size);
        fft(a, m, modulus);
        fft(b, m, modulus);
        for (int i = 0; i < size; i++) a[i] = reduce(multiply(a[i], b[i]), m, modulus);
        fft(a, m, modulus);

        BigInteger product = BigInteger.ZERO;
        for (int i = 0; i < size; i++) {
            BigInteger coefficient = reduce(a[(size - i) % size].shiftLeft(2 * m - k), m, modulus);
            product = product.add(coefficient.shiftLeft(i * piece));
        }
        return product;
    }

    static BigInteger byWords(BigInteger x, BigInteger y) {
        BigInteger sum = BigInteger.ZERO, magnitude = y.abs();
        for (int at = 0; at < magnitude.bitLength(); at += 32) {
            long word = magnitude.shiftRight(at).longValue() & 0xffffffffL;
            sum = sum.add(x.multiply(BigInteger.valueOf(word)).shiftLeft(at));
        }
        return y.signum() < 0 ? sum.negate() : sum;
    }

    static BigInteger[] split(BigInteger x, int piece, int size) {
        BigInteger mask = BigInteger.ONE.shiftLeft(piece).subtract(BigInteger.ONE);
        BigInteger[] a = new BigInteger[size];
        for (int i = 0; i < size; i++) a[i] = x.shiftRight(i * piece).and(mask);
        return a;
    }

    static BigInteger reduce(BigInteger v, int m, BigInteger modulus) {
        while (v.bitLength() > m + 1) {
            BigInteger high = v.shiftRight(m);
            v = v.subtract(high.shiftLeft(m)).subtract(high);
        }
        while (v.signum() < 0) v = v.add(modulus);
        while (v.compareTo(modulus) >= 0) v = v.subtract(modulus);
        return v;
    }

    static void fft(BigInteger[] a, int m, BigInteger modulus) {
        int size = a.length;
        for (int i = 1; i < size; i++) {
            int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
            if (i < j) {
                BigInteger t = a[i];
                a[i] = a[j];
                a[j] = t;
            }
        }
        for (int half = 1; half < size; half *= 2) {
            for (int start = 0; start < size; start += 2 * half) {
                for (int j = 0; j < half; j++) {
                    BigInteger u = a[start + j];
                    BigInteger v = reduce(a[start + j + half].shiftLeft(j * (m / half)), m, modulus);
                    a[start + j] = reduce(u.add(v), m, modulus);
                    a[start + j + half] = reduce(u.subtract(v), m, modulus);
                }
            }
        }
    }
}
