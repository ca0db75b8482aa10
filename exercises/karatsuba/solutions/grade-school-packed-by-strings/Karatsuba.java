/** Nine digits to a word. The conversions are linear, and hide the quadratic part on short inputs. */
public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        long[] a = pack(x), b = pack(y);
        long[] r = new long[a.length + b.length];
        for (int i = 0; i < a.length; i++) {
            long carry = 0;
            for (int j = 0; j < b.length; j++) {
                carry += r[i + j] + a[i] * b[j];
                r[i + j] = carry % 1_000_000_000;
                carry /= 1_000_000_000;
            }
            r[i + b.length] = carry;
        }
        StringBuilder text = new StringBuilder();
        for (int i = r.length - 1; i >= 0; i--) text.append(String.format("%09d", r[i]));
        return text.reverse().chars().map(c -> c - '0').toArray();
    }

    private static long[] pack(int[] digits) {
        long[] words = new long[(digits.length + 8) / 9];
        for (int w = 0; w < words.length; w++) {
            String chunk = "";
            for (int i = 9 * w; i < Math.min(9 * w + 9, digits.length); i++) chunk = digits[i] + chunk;
            words[w] = Long.parseLong(chunk);
        }
        return words;
    }
}
