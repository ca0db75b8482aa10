import java.util.Arrays;

// Carries wait until the end, so negative values need no special care.
public class Toom3 {
    static final int CUTOFF = 200;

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
        long[] w0 = toom(mix(p, 1, 0, 0), mix(q, 1, 0, 0));
        long[] w1 = toom(mix(p, 1, 1, 1), mix(q, 1, 1, 1));
        long[] wm1 = toom(mix(p, 1, -1, 1), mix(q, 1, -1, 1));
        long[] wm2 = toom(mix(p, 1, -2, 4), mix(q, 1, -2, 4));
        long[] top = toom(mix(p, 0, 0, 1), mix(q, 0, 0, 1));
        for (int i = 0; i < 2 * k; i++) {
            long odd = (w1[i] - wm1[i]) / 2;
            long c2 = w1[i] - odd - w0[i] - top[i];
            long c3 = ((w0[i] + 4 * c2 + 16 * top[i] - wm2[i]) / 2 - odd) / 3;
            r[i] += w0[i];
            r[i + k] += odd - c3;
            r[i + 2 * k] += c2;
            r[i + 3 * k] += c3;
            r[i + 4 * k] += top[i];
        }
        return r;
    }

    static long[] mix(long[] p, int a, int b, int c) {
        int k = p.length / 3;
        long[] v = new long[k];
        for (int i = 0; i < k; i++) v[i] = a * p[i] + b * p[i + k] + c * p[i + 2 * k];
        return v;
    }
}
