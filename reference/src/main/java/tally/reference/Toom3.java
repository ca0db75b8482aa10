package tally.reference;

import static tally.reference.Addition.add;
import static tally.reference.Addition.subtract;

/**
 * Multiplies with five products of thirds. Each factor is read as a quadratic in t = 10^(n/3), so
 * their product has five coefficients, which its values at 0, 1, -1, 2 and ∞ determine.
 *
 * <p>T(n) = 5 T(n/3) + Θ(n) = Θ(n^log₃ 5), about n^1.465, in Θ(n) memory.
 */
public final class Toom3 {
  private static final int CUTOFF = 48;

  /** A polynomial's values. At infinity that means its leading coefficient. */
  private record Values(int[] zero, int[] one, Difference minusOne, int[] two, int[] infinity) {}

  private Toom3() {}

  public static int[] multiply(int[] x, int[] y) {
    if (Math.min(x.length, y.length) <= CUTOFF) {
      return GradeSchool.multiply(x, y);
    }
    int third = (Math.max(x.length, y.length) + 2) / 3;
    Values p = evaluate(x, third);
    Values q = evaluate(y, third);
    Values product =
        new Values(
            multiply(p.zero(), q.zero()),
            multiply(p.one(), q.one()),
            new Difference(
                multiply(p.minusOne().magnitude(), q.minusOne().magnitude()),
                p.minusOne().negative() != q.minusOne().negative()),
            multiply(p.two(), q.two()),
            multiply(p.infinity(), q.infinity()));
    return Digits.joined(third, interpolate(product));
  }

  private static Values evaluate(int[] x, int third) {
    int[] low = Digits.slice(x, 0, third);
    int[] middle = Digits.slice(x, third, third);
    int[] high = Digits.slice(x, 2 * third, third);
    int[] even = add(low, high);
    int[] two = add(low, Digits.times(add(middle, add(high, high)), 2));
    return new Values(low, add(even, middle), Difference.of(even, middle), two, high);
  }

  /** The coefficients c0 to c4. Every division is exact and no difference is negative. */
  private static int[][] interpolate(Values at) {
    int[] c0 = at.zero();
    int[] c4 = at.infinity();
    int[] odd = Digits.over(at.minusOne().takenFrom(at.one()), 2); // c1 + c3
    int[] c2 = subtract(subtract(at.one(), odd), add(c0, c4));
    int[] evenAtTwo = add(c0, add(Digits.times(c2, 4), Digits.times(c4, 16)));
    int[] oddAtTwo = subtract(at.two(), evenAtTwo); // 2 c1 + 8 c3
    int[] c3 = Digits.over(subtract(oddAtTwo, add(odd, odd)), 6);
    return new int[][] {c0, subtract(odd, c3), c2, c3, c4};
  }
}
