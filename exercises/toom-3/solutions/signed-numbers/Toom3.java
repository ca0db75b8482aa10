import java.util.Arrays;

public class Toom3 {
  /** Sign and magnitude. */
  private record Num(int sign, int[] mag) {
    static Num of(int sign, int[] digits) {
      int n = digits.length;
      while (n > 0 && digits[n - 1] == 0) n--;
      return new Num(sign, Arrays.copyOf(digits, n));
    }

    Num piece(int index, int k) {
      int from = Math.min(index * k, mag.length);
      return of(1, Arrays.copyOfRange(mag, from, Math.min(from + k, mag.length)));
    }

    /** this + factor * other * 10^shift */
    Num plus(int factor, Num other, int shift) {
      int[] v = new int[Math.max(mag.length, other.mag.length + shift) + 3];
      for (int i = 0; i < mag.length; i++) v[i] = sign * mag[i];
      for (int i = 0; i < other.mag.length; i++) v[i + shift] += factor * other.sign * other.mag[i];
      if (carry(v) == 0) return of(1, v);
      for (int i = 0; i < v.length; i++) v[i] = -v[i];
      carry(v);
      return of(-1, v);
    }

    Num plus(int factor, Num other) {
      return plus(factor, other, 0);
    }

    Num divide(int d) {
      int[] q = new int[mag.length];
      for (int i = mag.length - 1, r = 0; i >= 0; i--) {
        r = 10 * r + mag[i];
        q[i] = r / d;
        r %= d;
      }
      return of(sign, q);
    }

    Num[] values(int k) {
      Num a = piece(0, k), b = piece(1, k), c = piece(2, k), even = a.plus(1, c);
      return new Num[] {a, even.plus(1, b), even.plus(-1, b), a.plus(2, b).plus(4, c), c};
    }
  }

  private static int carry(int[] v) {
    int carry = 0;
    for (int i = 0; i < v.length; i++) {
      carry += v[i];
      v[i] = Math.floorMod(carry, 10);
      carry = Math.floorDiv(carry, 10);
    }
    return carry;
  }

  public static int[] multiply(int[] x, int[] y) {
    int[] digits = product(Num.of(1, x), Num.of(1, y)).mag;
    return digits.length == 0 ? new int[] {0} : digits;
  }

  private static Num product(Num x, Num y) {
    int n = Math.max(x.mag.length, y.mag.length);
    if (n <= 12) {
      int[] v = new int[2 * n];
      for (int i = 0; i < x.mag.length; i++) {
        for (int j = 0; j < y.mag.length; j++) v[i + j] += x.mag[i] * y.mag[j];
      }
      carry(v);
      return Num.of(x.sign * y.sign, v);
    }
    int k = (n + 2) / 3;
    Num[] p = x.values(k), q = y.values(k), w = new Num[5];
    for (int i = 0; i < 5; i++) w[i] = product(p[i], q[i]);
    Num odd = w[1].plus(-1, w[2]).divide(2);
    Num c2 = w[1].plus(-1, odd).plus(-1, w[0]).plus(-1, w[4]);
    Num c3 = w[3].plus(-1, w[0]).plus(-4, c2).plus(-16, w[4]).plus(-2, odd).divide(6);
    Num sum = w[0].plus(1, odd.plus(-1, c3), k).plus(1, c2, 2 * k).plus(1, c3, 3 * k).plus(1, w[4], 4 * k);
    return new Num(x.sign * y.sign, sum.mag);
  }
}
