package tally.checks;

/** Logarithms to base 2 of whole numbers n ≥ 1, with no rounding error. */
public final class Lg {
  private Lg() {}

  public static long floor(long n) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
  }

  public static long ceiling(long n) {
    return Long.SIZE - Long.numberOfLeadingZeros(n - 1);
  }
}
