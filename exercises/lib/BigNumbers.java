package tally.checks;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Random;
import tally.api.Source;

/** Numbers of a given length in bits, each of which has a short expression however long it is. */
public final class BigNumbers {
  /** Few enough that the seed of a number can be found again when it has to be shown. */
  private static final int SEEDS = 1000;

  private static final int LONGEST_LITERAL = 200;

  private BigNumbers() {}

  /** A number of exactly n bits. */
  public static BigInteger random(Random random, int n) {
    return seeded(random.nextInt(SEEDS), n);
  }

  /** 2^n - 1. */
  public static BigInteger ones(int n) {
    return ONE.shiftLeft(n).subtract(ONE);
  }

  /** 2^(n - 1), the least number of n bits. */
  public static BigInteger powerOfTwo(int n) {
    return ONE.shiftLeft(n - 1);
  }

  /** The number as an argument for {@link Source#call}. */
  public static Object shown(BigInteger x) {
    return Source.code(x.bitLength() <= LONGEST_LITERAL ? Source.of(x) : expression(x));
  }

  private static String expression(BigInteger x) {
    int n = x.bitLength();
    if (x.signum() < 0) {
      return expression(x.negate()) + ".negate()";
    } else if (x.bitCount() == 1) {
      return "BigInteger.ONE.shiftLeft(" + (n - 1) + ")";
    } else if (x.bitCount() == n) {
      return "BigInteger.ONE.shiftLeft(" + n + ").subtract(BigInteger.ONE)";
    }
    for (int seed = 0; seed < SEEDS; seed++) {
      if (seeded(seed, n).equals(x)) {
        return "new BigInteger(" + n + ", new Random(" + seed + ")).setBit(" + (n - 1) + ")";
      }
    }
    return Source.of(x);
  }

  private static BigInteger seeded(int seed, int n) {
    return new BigInteger(n, new Random(seed)).setBit(n - 1);
  }
}
