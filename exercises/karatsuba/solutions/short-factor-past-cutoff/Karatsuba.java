import java.util.Arrays;

/** Fails when the shorter factor is past the cutoff but ends before the cut. */
public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        return carry(product(widen(x), widen(y)), x.length + y.length);
    }

    private static long[] product(long[] x, long[] y) {
        if (Math.min(x.length, y.length) <= 256) return school(x, y);
        int h = (Math.max(x.length, y.length) + 1) / 2;
        long[] a = Arrays.copyOfRange(x, h, 2 * h), b = Arrays.copyOf(x, h);
        long[] c = Arrays.copyOfRange(y, h, 2 * h), d = Arrays.copyOf(y, h);
        long[] high = product(a, c), low = product(b, d);
        for (int i = 0; i < h; i++) {
            a[i] += b[i];
            c[i] += d[i];
        }
        long[] middle = product(a, c), columns = new long[4 * h];
        for (int i = 0; i < 2 * h; i++) {
            columns[i] += low[i];
            columns[i + h] += middle[i] - low[i] - high[i];
            columns[i + 2 * h] += high[i];
        }
        return columns;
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
