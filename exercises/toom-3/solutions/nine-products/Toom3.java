import java.util.Arrays;

public class Toom3 {
    static final int CUTOFF = 9;

    public static int[] multiply(int[] x, int[] y) {
        int n = Math.max(x.length, y.length);
        long[] p = new long[n], q = new long[n];
        for (int i = 0; i < x.length; i++) p[i] = x[i];
        for (int i = 0; i < y.length; i++) q[i] = y[i];
        long[] columns = toom(p, q);
        int[] digits = new int[columns.length];
        long carry = 0;
        for (int i = 0; i < digits.length; i++) {
            carry += columns[i];
            digits[i] = (int) (carry % 10);
            carry /= 10;
        }
        return digits;
    }

    static long[] toom(long[] p, long[] q) {
        int n = p.length, k = (n + 2) / 3;
        long[] r = new long[6 * k];
        if (n <= CUTOFF) {
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++) r[i + j] += p[i] * q[j];
            return r;
        }
        p = Arrays.copyOf(p, 3 * k);
        q = Arrays.copyOf(q, 3 * k);
        for (int i = 0; i < 3 * k; i += k) {
            for (int j = 0; j < 3 * k; j += k) {
                long[] part = toom(Arrays.copyOfRange(p, i, i + k), Arrays.copyOfRange(q, j, j + k));
                for (int t = 0; t < 2 * k; t++) r[i + j + t] += part[t];
            }
        }
        return r;
    }
}
