package tally.reference;

/**
 * Multiplies (a 10^h + b)(c 10^h + d) with three products of halves: given ac and bd, one more
 * yields the middle term ad + bc.
 *
 * <p>T(n) = 3 T(n/2) + Θ(n) = Θ(n^lg 3), about n^1.585, in Θ(n) memory.
 */
public final class Karatsuba {
  /**
   * Up to about this many digits, the extra additions cost more than the product that they save.
   */
  private static final int CUTOFF = 40;

  private Karatsuba() {}

  /** Uses ad + bc = (a + b)(c + d) - ac - bd. The sums may be a digit longer than the halves. */
  public static int[] multiply(int[] x, int[] y) {
    if (Math.min(x.length, y.length) <= CUTOFF) {
      return GradeSchool.multiply(x, y);
    }
    int half = (Math.max(x.length, y.length) + 1) / 2;
    int[] a = Digits.slice(x, half, half);
    int[] b = Digits.slice(x, 0, half);
    int[] c = Digits.slice(y, half, half);
    int[] d = Digits.slice(y, 0, half);
    int[] ac = multiply(a, c);
    int[] bd = multiply(b, d);
    int[] sums = multiply(Addition.add(a, b), Addition.add(c, d));
    return Digits.joined(half, bd, Addition.subtract(sums, Addition.add(ac, bd)), ac);
  }

  /** Uses ad + bc = ac + bd - (a - b)(c - d). The differences never grow, but they have signs. */
  public static int[] multiplyByDifferences(int[] x, int[] y) {
    if (Math.min(x.length, y.length) <= CUTOFF) {
      return GradeSchool.multiply(x, y);
    }
    int half = (Math.max(x.length, y.length) + 1) / 2;
    int[] a = Digits.slice(x, half, half);
    int[] b = Digits.slice(x, 0, half);
    int[] c = Digits.slice(y, half, half);
    int[] d = Digits.slice(y, 0, half);
    Difference left = Difference.of(a, b);
    Difference right = Difference.of(c, d);
    int[] ac = multiplyByDifferences(a, c);
    int[] bd = multiplyByDifferences(b, d);
    int[] magnitude = multiplyByDifferences(left.magnitude(), right.magnitude());
    Difference differences = new Difference(magnitude, left.negative() != right.negative());
    return Digits.joined(half, bd, differences.takenFrom(Addition.add(ac, bd)), ac);
  }
}
