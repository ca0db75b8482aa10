import java.util.Arrays;

/** Nine digits to an int, and long multiplication below 256 words. */
public final class Karatsuba {
  private static final int BASE = 1_000_000_000;
  private static final int CUTOFF = 256;

  public static int[] multiply(int[] x, int[] y) {
    int[] words = product(toWords(x), toWords(y));
    int[] digits = new int[9 * words.length];
    for (int i = 0; i < words.length; i++) {
      for (int j = 0, w = words[i]; j < 9; j++, w /= 10) digits[9 * i + j] = w % 10;
    }
    return digits;
  }

  private static int[] toWords(int[] digits) {
    int[] words = new int[(digits.length + 8) / 9];
    for (int i = digits.length - 1; i >= 0; i--) words[i / 9] = words[i / 9] * 10 + digits[i];
    return words;
  }

  private static int[] product(int[] a, int[] b) {
    if (Math.min(a.length, b.length) < CUTOFF) return schoolbook(a, b);
    int h = (Math.max(a.length, b.length) + 1) / 2;
    int[] a0 = part(a, 0, h), a1 = part(a, h, 2 * h);
    int[] b0 = part(b, 0, h), b1 = part(b, h, 2 * h);
    int[] low = product(a0, b0);
    int[] high = product(a1, b1);
    int[] middle = product(sum(a0, a1), sum(b0, b1));
    accumulate(middle, low, 0, -1);
    accumulate(middle, high, 0, -1);
    int[] result = new int[a.length + b.length];
    accumulate(result, low, 0, 1);
    accumulate(result, middle, h, 1);
    accumulate(result, high, 2 * h, 1);
    return result;
  }

  private static int[] part(int[] a, int from, int to) {
    return Arrays.copyOfRange(a, Math.min(from, a.length), Math.min(to, a.length));
  }

  private static int[] sum(int[] longer, int[] shorter) {
    int[] result = Arrays.copyOf(longer, longer.length + 1);
    accumulate(result, shorter, 0, 1);
    return result;
  }

  private static void accumulate(int[] into, int[] a, int at, int sign) {
    int carry = 0;
    for (int i = 0; at + i < into.length && (i < a.length || carry != 0); i++) {
      int t = into[at + i] + carry + (i < a.length ? sign * a[i] : 0);
      carry = t < 0 ? -1 : t >= BASE ? 1 : 0;
      into[at + i] = t - carry * BASE;
    }
  }

  private static int[] schoolbook(int[] a, int[] b) {
    int[] result = new int[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      long carry = 0;
      for (int j = 0; j < b.length; j++) {
        carry += result[i + j] + (long) a[i] * b[j];
        result[i + j] = (int) (carry % BASE);
        carry /= BASE;
      }
      result[i + b.length] = (int) carry;
    }
    return result;
  }
}
