package tally.reference;

/**
 * Multiplies by halves: (a 10^h + b)(c 10^h + d) = ac 10^2h + (ad + bc) 10^h + bd.
 *
 * <p>T(n) = 4 T(n/2) + Θ(n) = Θ(n²), no better than grade school: dividing alone conquers nothing.
 */
public final class FourWay {
  private static final int CUTOFF = 16;

  private FourWay() {}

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
    int[] ad = multiply(a, d);
    int[] bc = multiply(b, c);
    int[] bd = multiply(b, d);
    return Digits.joined(half, bd, Addition.add(ad, bc), ac);
  }
}
