import java.util.Arrays;

/** Works in base 10,000, all the way down to one word. */
public class Karatsuba {
    static final int[] POW = {1, 10, 100, 1000};

    public static int[] multiply(int[] x, int[] y) {
        int words = (Math.max(x.length, y.length) + 3) / 4;
        long[] product = rec(pack(x, words), pack(y, words));
        int[] out = new int[product.length * 4];
        long carry = 0;
        for (int i = 0; i < out.length; i++) {
            if (i % 4 == 0) carry += product[i / 4];
            out[i] = (int) (carry % 10);
            carry /= 10;
        }
        return out;
    }

    static long[] pack(int[] digits, int words) {
        long[] w = new long[words];
        for (int i = 0; i < digits.length; i++) w[i / 4] += digits[i] * POW[i % 4];
        return w;
    }

    static long[] rec(long[] a, long[] b) {
        int n = a.length;
        if (n == 1) return new long[] {a[0] * b[0], 0};
        int lo = n / 2, hi = n - lo;
        long[] aHi = Arrays.copyOfRange(a, lo, n), bHi = Arrays.copyOfRange(b, lo, n);
        long[] z0 = rec(Arrays.copyOf(a, lo), Arrays.copyOf(b, lo));
        long[] z2 = rec(aHi, bHi);
        for (int i = 0; i < lo; i++) {
            aHi[i] += a[i];
            bHi[i] += b[i];
        }
        long[] z1 = rec(aHi, bHi);
        long[] r = new long[2 * n];
        for (int i = 0; i < 2 * lo; i++) {
            r[i] += z0[i];
            r[i + lo] -= z0[i];
        }
        for (int i = 0; i < 2 * hi; i++) {
            r[i + lo] += z1[i] - z2[i];
            r[i + 2 * lo] += z2[i];
        }
        return r;
    }
}
