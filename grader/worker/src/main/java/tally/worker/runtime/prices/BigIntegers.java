package tally.worker.runtime.prices;

import static tally.worker.runtime.prices.Sizes.fresh;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.worker.runtime.meter.Meter;

/** What BigInteger's operations cost. Each also counts itself in the meter's metrics. */
public final class BigIntegers {
  private static final int PRIMALITY_ROUNDS = 8;

  private BigIntegers() {}

  /** The length of a number's magnitude, at least 1; infinite for what is no number. */
  public static double bits(@Nullable Object number) {
    if (number instanceof BigDecimal decimal && decimal.getClass() == BigDecimal.class) {
      return bits(decimal.unscaledValue());
    }
    if (number instanceof Long || number instanceof Integer) {
      return bits(BigInteger.valueOf(((Number) number).longValue()));
    }
    return number instanceof BigInteger big
        ? Math.max(1, big.bitLength())
        : Double.POSITIVE_INFINITY;
  }

  /** The length of the shortest number among some arguments. */
  public static double fewestBits(Object[] values) {
    double fewest = Double.POSITIVE_INFINITY;
    for (Object value : values) {
      fewest = Math.min(fewest, bits(value));
    }
    return fewest;
  }

  /** The length of the last factor that pow squares; 0 when pow only shifts. */
  public static double powerBits(@Nullable Object base, int exponent) {
    Object number = base instanceof BigDecimal decimal ? decimal.unscaledValue() : base;
    if (!(number instanceof BigInteger big) || exponent < 2 || big.abs().bitCount() <= 1) {
      return 0;
    }
    int half = exponent / 2;
    return Math.ceil(log(big) * half);
  }

  public static double words(@Nullable Object number) {
    double bits = bits(number);
    return Double.isInfinite(bits) ? 0 : Math.ceil(bits / Integer.SIZE);
  }

  /** An operation that makes one pass and a result of this many words. */
  public static double linear(double words) {
    Meter.count(Metric.BIG_OPERATIONS, 1);
    return fresh(Math.max(1, words));
  }

  /** A shift to the left, or for a negative distance to the right. */
  public static double shifted(@Nullable BigInteger number, double distance) {
    return linear(
        number == null || number.signum() == 0 ? 1 : words(number) + distance / Integer.SIZE);
  }

  public static double product(@Nullable Object first, @Nullable Object second) {
    countProducts(1);
    double x = words(first);
    double y = words(second);
    return fresh(x + y) + ArithmeticCosts.product(x, y);
  }

  public static double quotient(@Nullable Object dividend, @Nullable Object divisor) {
    countDivisions(1);
    double x = words(dividend);
    double y = words(divisor);
    return fresh(x < y ? 1 : x) + ArithmeticCosts.quotient(x, y);
  }

  /** The base's trailing zero bits are shifted in afterwards, so powers of two are linear. */
  public static double power(@Nullable BigInteger base, int exponent) {
    if (base == null || exponent < 2 || base.abs().compareTo(BigInteger.ONE) <= 0) {
      return linear(1);
    }
    double words = log(base) * exponent / Integer.SIZE;
    if (base.abs().bitCount() == 1) {
      return linear(words);
    }
    countProducts(productsFor(BigInteger.valueOf(exponent)));
    double shifted = (double) base.getLowestSetBit() * exponent / Integer.SIZE;
    return fresh(Math.max(1, words)) + ArithmeticCosts.power(words - shifted);
  }

  public static double modularPower(
      @Nullable Object base, @Nullable BigInteger exponent, @Nullable Object modulus) {
    if (exponent == null) {
      return 0;
    }
    long products = productsFor(exponent.abs());
    countProducts(products);
    countDivisions(products);
    return quotient(base, modulus) + ArithmeticCosts.modularPower(bits(exponent), words(modulus));
  }

  public static double gcd(@Nullable Object first, @Nullable Object second) {
    double shorter = Math.min(words(first), words(second));
    double longer = Math.max(words(first), words(second));
    return linear(shorter)
        + ArithmeticCosts.quotient(longer, shorter)
        + ArithmeticCosts.gcd(shorter);
  }

  /** Newton's method at full length with long division, as JDK 17 does it. */
  public static double root(double words) {
    return linear(words) + Sizes.lg(2 * words) * words * words / 4;
  }

  /** A primality test of this many bits, which stops at the first round for most composites. */
  public static double primality(double bits, boolean allRounds) {
    return (allRounds ? PRIMALITY_ROUNDS : 1)
        * ArithmeticCosts.modularPower(bits, Math.ceil(bits / Integer.SIZE));
  }

  /** A search for a prime: the sieve leaves about one test for every 20 bits. */
  public static double primeSearch(double bits) {
    return primality(bits, true) + bits / 20 * primality(bits, false);
  }

  /** Writing a number in base ten. */
  public static double decimal(@Nullable Object number) {
    return ArithmeticCosts.toDecimal(words(number));
  }

  /** Reading digits: the number so far is multiplied once for each word. */
  public static double parsing(double digits) {
    double words = digits * ArithmeticCosts.WORDS_PER_DIGIT;
    return digits + fresh(words) + words * words / 2;
  }

  /** The JDK divides for every base, though a power of two could be read off. */
  public static double inBase(@Nullable Object number, int radix) {
    return decimal(number) + bits(number) / Math.max(1, Sizes.lg(radix));
  }

  /**
   * From the highest word down to the first that differs, within a factor of two. Numbers of
   * different lengths or signs are told apart at once.
   */
  static double comparison(Object first, @Nullable Object second) {
    if (first instanceof BigDecimal ours && second instanceof BigDecimal theirs) {
      return ours.scale() == theirs.scale()
          ? comparison(ours.unscaledValue(), theirs.unscaledValue())
          : Math.min(words(ours), words(theirs));
    }
    if (!(first instanceof BigInteger ours && second instanceof BigInteger theirs)
        || ours.signum() != theirs.signum()
        || ours.bitLength() != theirs.bitLength()) {
      return 0;
    }
    int bits = ours.bitLength();
    long window = 2 * Long.SIZE;
    while (window < bits && top(ours, bits - window).equals(top(theirs, bits - window))) {
      window *= 2;
    }
    return Math.min(words(ours), (double) window / Integer.SIZE);
  }

  private static BigInteger top(BigInteger number, long dropped) {
    return number.abs().shiftRight((int) dropped);
  }

  static void countProducts(long count) {
    Meter.count(Metric.MULTIPLICATIONS, count);
    Meter.count(Metric.BIG_MULTIPLICATIONS, count);
    Meter.count(Metric.BIG_OPERATIONS, count);
  }

  static void countDivisions(long count) {
    Meter.count(Metric.DIVISIONS, count);
    Meter.count(Metric.BIG_DIVISIONS, count);
    Meter.count(Metric.BIG_OPERATIONS, count);
  }

  private static long productsFor(BigInteger exponent) {
    return Math.max(0, (long) exponent.bitLength() + exponent.bitCount() - 2);
  }

  private static double log(BigInteger number) {
    return number.bitLength() > Long.SIZE
        ? number.bitLength()
        : StrictMath.log(Math.abs(number.doubleValue())) / StrictMath.log(2);
  }
}
