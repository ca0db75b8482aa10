package tally.worker.runtime.prices;

/** How the JDK's big arithmetic grows, in operations on 32-bit words. */
final class ArithmeticCosts {
  // BigInteger's own thresholds and exponents. The pieces meet, so no ladder sees a jump.
  private static final double KARATSUBA_FROM = 80;
  private static final double TOOM_FROM = 240;
  private static final double KARATSUBA_EXPONENT = 1.585;
  private static final double TOOM_EXPONENT = 1.465;
  private static final double AT_KARATSUBA = KARATSUBA_FROM * KARATSUBA_FROM;
  private static final double AT_TOOM =
      AT_KARATSUBA * StrictMath.pow(TOOM_FROM / KARATSUBA_FROM, KARATSUBA_EXPONENT);

  static final double WORDS_PER_DIGIT = 0.10381;

  private ArithmeticCosts() {}

  /** The longer factor is cut into pieces as long as the shorter. */
  static double product(double first, double second) {
    double shorter = Math.min(first, second);
    double longer = Math.max(first, second);
    return shorter <= KARATSUBA_FROM ? shorter * longer : longer / shorter * square(shorter);
  }

  /** Long division, and past its threshold Burnikel and Ziegler's: two products either way. */
  static double quotient(double dividend, double divisor) {
    return dividend < divisor ? 1 : dividend + 2 * product(dividend - divisor + 1, divisor);
  }

  /** The squarings that lead to a result of this length. */
  static double power(double words) {
    return 2 * product(words / 2, words / 2);
  }

  /** Divide and conquer on powers of ten. */
  static double toDecimal(double words) {
    return words / WORDS_PER_DIGIT + 3 * product(words, words);
  }

  /** The binary algorithm passes over the numbers about once for every two bits. */
  static double gcd(double words) {
    return 16 * words * words;
  }

  /** One Montgomery product and reduction, both schoolbook, for each bit of the exponent. */
  static double modularPower(double exponentBits, double modulusWords) {
    return 2 * exponentBits * modulusWords * modulusWords;
  }

  private static double square(double words) {
    return words <= TOOM_FROM
        ? AT_KARATSUBA * StrictMath.pow(words / KARATSUBA_FROM, KARATSUBA_EXPONENT)
        : AT_TOOM * StrictMath.pow(words / TOOM_FROM, TOOM_EXPONENT);
  }
}
