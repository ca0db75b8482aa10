package tally.reference;

import java.util.Arrays;

/** The linear-time steps that the algorithms on digits share. No result has leading zeros. */
final class Digits {
  static final int BASE = 10;

  private Digits() {}

  /** The digit worth 10^place, which is zero beyond the end. */
  static int at(int[] x, int place) {
    return place < x.length ? x[place] : 0;
  }

  /** The number that {@code count} digits of x make, from {@code place} upwards. */
  static int[] slice(int[] x, int place, int count) {
    if (place >= x.length) {
      return new int[] {0};
    }
    int end = Math.min(x.length, place + count);
    while (end > place + 1 && x[end - 1] == 0) {
      end--;
    }
    return Arrays.copyOfRange(x, place, end);
  }

  static int[] trimmed(int[] x) {
    return x[x.length - 1] == 0 ? slice(x, 0, x.length) : x;
  }

  static int compare(int[] x, int[] y) {
    int place = Math.max(x.length, y.length) - 1;
    while (place > 0 && at(x, place) == at(y, place)) {
      place--;
    }
    return Integer.compare(at(x, place), at(y, place));
  }

  /** Turns column sums into digits. The columns must leave room for the last carry. */
  static int[] carried(long[] columns) {
    int[] digits = new int[columns.length];
    long carry = 0;
    for (int place = 0; place < digits.length; place++) {
      carry += columns[place];
      digits[place] = (int) (carry % BASE);
      carry /= BASE;
    }
    return trimmed(digits);
  }

  /** parts[0] + parts[1] 10^width + parts[2] 10^(2 width) + …, for parts of any length. */
  static int[] joined(int width, int[]... parts) {
    int length = 0;
    for (int i = 0; i < parts.length; i++) {
      length = Math.max(length, i * width + parts[i].length);
    }
    long[] columns = new long[length + 1];
    for (int i = 0; i < parts.length; i++) {
      int place = i * width;
      for (int digit : parts[i]) {
        columns[place++] += digit;
      }
    }
    return carried(columns);
  }

  /** x times a factor below 100. */
  static int[] times(int[] x, int factor) {
    long[] columns = new long[x.length + 2];
    for (int place = 0; place < x.length; place++) {
      columns[place] = (long) x[place] * factor;
    }
    return carried(columns);
  }

  /** x over a small divisor, rounded down. */
  static int[] over(int[] x, int divisor) {
    int[] quotient = new int[x.length];
    int rest = 0;
    for (int place = x.length - 1; place >= 0; place--) {
      rest = rest * BASE + x[place];
      quotient[place] = rest / divisor;
      rest %= divisor;
    }
    return trimmed(quotient);
  }
}
