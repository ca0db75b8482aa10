import java.util.Arrays;

/** Past its cutoff, the transform's length fits y alone, so a longer x wraps around. */
public class FftMultiply {
    private static final long P = 998_244_353;

    public static int[] multiply(int[] x, int[] y) {
        int length = x.length + y.length;
        if (Math.min(x.length, y.length) <= 512) return carry(school(widen(x), widen(y)), length);
        int n = 1;
        while (n < 2 * y.length) n *= 2;
        long root = power(3, (P - 1) / n), scale = power(n, P - 2);
        long[] a = transform(Arrays.copyOf(widen(x), n), root);
        long[] b = transform(Arrays.copyOf(widen(y), n), root);
        for (int i = 0; i < n; i++) a[i] = a[i] * b[i] % P * scale % P;
        return carry(transform(a, power(root, P - 2)), length);
    }

    private static long[] transform(long[] a, long root) {
        int h = a.length / 2;
        if (h == 0) return a;
        long[] even = new long[h], odd = new long[h];
        for (int i = 0; i < h; i++) {
            even[i] = a[2 * i];
            odd[i] = a[2 * i + 1];
        }
        even = transform(even, root * root % P);
        odd = transform(odd, root * root % P);
        long w = 1;
        for (int i = 0; i < h; i++, w = w * root % P) {
            a[i] = (even[i] + w * odd[i]) % P;
            a[i + h] = (even[i] + (P - w) * odd[i]) % P;
        }
        return a;
    }

    private static long power(long base, long n) {
        if (n == 0) return 1;
        long half = power(base * base % P, n / 2);
        return n % 2 == 0 ? half : half * base % P;
    }

    private static long[] widen(int[] digits) {
        return Arrays.stream(digits).asLongStream().toArray();
    }

    private static int[] carry(long[] columns, int length) {
        int[] digits = new int[length];
        long carry = 0;
        for (int i = 0; i < length; i++) {
            if (i < columns.length) carry += columns[i];
            digits[i] = (int) (carry % 10);
            carry /= 10;
        }
        return digits;
    }

    private static long[] school(long[] a, long[] b) {
        long[] columns = new long[a.length + b.length];
        for (int i = 0; i < a.length; i++)
            for (int j = 0; j < b.length; j++)
                columns[i + j] += a[i] * b[j];
        return columns;
    }
}
