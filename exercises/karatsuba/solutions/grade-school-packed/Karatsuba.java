/** Seven digits to a word make it 49 times as fast, and still quadratic. */
public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        long[] a = pack(x), b = pack(y);
        long[] columns = new long[a.length + b.length];
        for (int i = 0; i < a.length; i++)
            for (int j = 0; j < b.length; j++)
                columns[i + j] += a[i] * b[j];
        int[] digits = new int[7 * columns.length];
        long carry = 0;
        for (int i = 0; i < digits.length; i++) {
            if (i % 7 == 0) carry += columns[i / 7];
            digits[i] = (int) (carry % 10);
            carry /= 10;
        }
        return digits;
    }

    private static long[] pack(int[] digits) {
        long[] words = new long[(digits.length + 6) / 7];
        for (int i = 0; i < digits.length; i++)
            words[i / 7] += digits[i] * (long) Math.pow(10, i % 7);
        return words;
    }
}
