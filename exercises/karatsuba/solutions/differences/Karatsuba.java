package edu.example.hw3;

import java.util.Arrays;

/** Karatsuba with (a - b)(c - d), so that the halves never grow. */
public class Karatsuba {
  public static int[] multiply(int[] x, int[] y) {
    int n = Math.max(x.length, y.length);
    return mul(Arrays.copyOf(x, n), Arrays.copyOf(y, n));
  }

  // x and y have the same length n; the result has 2n digits
  private static int[] mul(int[] x, int[] y) {
    int n = x.length;
    if (n == 1) {
      return new int[] {x[0] * y[0] % 10, x[0] * y[0] / 10};
    }
    int h = (n + 1) / 2;
    int[] xLo = Arrays.copyOfRange(x, 0, h), xHi = Arrays.copyOfRange(x, h, 2 * h);
    int[] yLo = Arrays.copyOfRange(y, 0, h), yHi = Arrays.copyOfRange(y, h, 2 * h);
    int[] dx = new int[h], dy = new int[h];
    int sign = absDiff(xHi, xLo, dx) * absDiff(yHi, yLo, dy);

    int[] hi = mul(xHi, yHi);
    int[] lo = mul(xLo, yLo);
    int[] cross = mul(dx, dy);

    int[] out = new int[4 * h];
    for (int i = 0; i < 2 * h; i++) {
      out[i] += lo[i];
      out[i + h] += hi[i] + lo[i] - sign * cross[i];
      out[i + 2 * h] += hi[i];
    }
    carry(out);
    return Arrays.copyOf(out, 2 * n);
  }

  private static int absDiff(int[] p, int[] q, int[] into) {
    int top = p.length - 1;
    while (top > 0 && p[top] == q[top]) top--;
    int sign = p[top] >= q[top] ? 1 : -1;
    for (int i = 0; i < p.length; i++) into[i] = sign * (p[i] - q[i]);
    carry(into);
    return sign;
  }

  private static void carry(int[] v) {
    for (int i = 0; i + 1 < v.length; i++) {
      v[i + 1] += Math.floorDiv(v[i], 10);
      v[i] = Math.floorMod(v[i], 10);
    }
  }
}
