package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.BigIntegers.words;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** What BigDecimal adds to the prices of BigInteger: aligning scales, and rounding. */
public final class BigDecimals {
  private BigDecimals() {}

  public static double scale(@Nullable Object number) {
    return number instanceof BigDecimal decimal ? decimal.scale() : 0;
  }

  /** Multiplying or dividing by a power of ten with this many zeros. */
  public static double rescaling(@Nullable Object number, double digits) {
    double power = Math.abs(digits) * ArithmeticCosts.WORDS_PER_DIGIT;
    return digits == 0
        ? 0
        : Sizes.fresh(words(number) + power)
            + ArithmeticCosts.power(power)
            + ArithmeticCosts.product(words(number), Math.max(1, power));
  }

  /** Bringing two numbers to one scale. */
  public static double aligning(@Nullable Object first, @Nullable Object second) {
    double difference = scale(first) - scale(second);
    return rescaling(difference < 0 ? first : second, difference);
  }

  /** Cutting a result of this many words to a context's precision. */
  public static double rounding(double words, @Nullable MathContext context) {
    double excess = words - precision(context) * ArithmeticCosts.WORDS_PER_DIGIT;
    return precision(context) == 0 || excess <= 0
        ? 0
        : ArithmeticCosts.power(excess) + ArithmeticCosts.quotient(words, Math.max(1, excess));
  }

  public static double precision(@Nullable MathContext context) {
    return context == null ? 0 : context.getPrecision();
  }

  /** A division that works out this many digits beyond the dividend's own. */
  public static double longQuotient(
      @Nullable Object dividend, @Nullable Object divisor, double digits) {
    BigIntegers.countDivisions(1);
    double scaled = words(dividend) + Math.abs(digits) * ArithmeticCosts.WORDS_PER_DIGIT;
    return rescaling(dividend, digits) + ArithmeticCosts.quotient(scaled, words(divisor));
  }

  public static double digits(@Nullable Object number) {
    return words(number) / ArithmeticCosts.WORDS_PER_DIGIT;
  }

  public static double decimalPower(@Nullable BigDecimal base, int exponent) {
    return base == null ? 0 : BigIntegers.power(base.unscaledValue(), exponent);
  }

  /** This many products and roundings at a context's precision. */
  public static double atPrecision(
      @Nullable Object number, @Nullable MathContext context, double operations) {
    double words = words(number) + precision(context) * ArithmeticCosts.WORDS_PER_DIGIT;
    return BigIntegers.linear(words) + 3 * operations * ArithmeticCosts.product(words, words);
  }
}
