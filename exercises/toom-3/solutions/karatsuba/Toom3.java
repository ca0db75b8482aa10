import java.util.Arrays;

// Treats the numbers as polynomials, padded to a power of two, and carries once at the end.
public class Toom3 {

    public static int[] multiply(int[] x, int[] y) {
        int size = 1;
        while (size < x.length || size < y.length) {
            size *= 2;
        }
        long[] p = new long[size];
        long[] q = new long[size];
        for (int i = 0; i < x.length; i++) p[i] = x[i];
        for (int i = 0; i < y.length; i++) q[i] = y[i];

        long[] product = karatsuba(p, q);
        int[] digits = new int[product.length];
        long carry = 0;
        for (int i = 0; i < digits.length; i++) {
            carry += product[i];
            digits[i] = (int) (carry % 10);
            carry /= 10;
        }
        return digits;
    }

    private static long[] karatsuba(long[] p, long[] q) {
        int n = p.length;
        long[] result = new long[2 * n];
        if (n <= 4) {
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++)
                    result[i + j] += p[i] * q[j];
            return result;
        }
        int k = n / 2;
        long[] p0 = Arrays.copyOfRange(p, 0, k), p1 = Arrays.copyOfRange(p, k, n);
        long[] q0 = Arrays.copyOfRange(q, 0, k), q1 = Arrays.copyOfRange(q, k, n);
        long[] z0 = karatsuba(p0, q0);
        long[] z2 = karatsuba(p1, q1);
        for (int i = 0; i < k; i++) {
            p0[i] += p1[i];
            q0[i] += q1[i];
        }
        long[] z1 = karatsuba(p0, q0);
        for (int i = 0; i < n; i++) {
            result[i] += z0[i];
            result[i + k] += z1[i] - z0[i] - z2[i];
            result[i + n] += z2[i];
        }
        return result;
    }
}
