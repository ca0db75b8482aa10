package tally.reference;

/** Adds and subtracts digit by digit. Θ(n) steps, which is optimal: every digit must be read. */
public final class Addition {
  private Addition() {}

  public static int[] add(int[] x, int[] y) {
    if (x.length < y.length) {
      return add(y, x);
    }
    int[] sum = new int[x.length + 1];
    int carry = 0;
    for (int place = 0; place < x.length; place++) {
      int column = x[place] + (place < y.length ? y[place] : 0) + carry;
      sum[place] = column % Digits.BASE;
      carry = column / Digits.BASE;
    }
    sum[x.length] = carry;
    return Digits.trimmed(sum);
  }

  /** x - y, for x ≥ y. */
  public static int[] subtract(int[] x, int[] y) {
    if (Digits.compare(x, y) < 0) {
      throw new IllegalArgumentException("x must be at least y");
    }
    int[] difference = new int[x.length];
    int borrow = 0;
    for (int place = 0; place < x.length; place++) {
      int column = x[place] - (place < y.length ? y[place] : 0) - borrow;
      borrow = column < 0 ? 1 : 0;
      difference[place] = column + borrow * Digits.BASE;
    }
    return Digits.trimmed(difference);
  }
}
