/** The number (lg argument) / divisor, which holds 2, 1/2 and lg 3 alike with no rounding. */
public record Exponent(long argument, int divisor) {
  /** A whole number from 0 to 62. */
  public static Exponent of(int whole) {
    return fraction(whole, 1);
  }

  /** A fraction whose numerator is from 0 to 62. */
  public static Exponent fraction(int numerator, int denominator) {
    return new Exponent(1L << numerator, denominator);
  }

  /** The logarithm to base 2: n^(lg 3) is the same function as 3^(lg n). */
  public static Exponent lg(long argument) {
    return new Exponent(argument, 1);
  }
}
