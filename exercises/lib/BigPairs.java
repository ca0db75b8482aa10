package tally.checks;

import static tally.checks.BigNumbers.ones;
import static tally.checks.BigNumbers.powerOfTwo;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import tally.api.Generator;

/** Factors for the exercises that multiply {@code BigInteger}s. A size is a length in bits. */
public final class BigPairs {
  private BigPairs() {}

  public static List<BigPair> workedExamples() {
    return List.of(
        BigPair.of(34, 39), BigPair.of(52, 48), BigPair.of(141, 225), BigPair.of(1234, 1122));
  }

  /** Zero, one and a small negative x. */
  public static List<BigPair> smallest() {
    return List.of(
        BigPair.of(0, 0),
        BigPair.of(0, 7),
        BigPair.of(7, 0),
        BigPair.of(1, 1),
        BigPair.of(1, 1234),
        BigPair.of(1234, 1),
        BigPair.of(-7, 0),
        BigPair.of(-34, 39));
  }

  /** Two random positive numbers of n bits. */
  public static Generator<BigPair> random() {
    return Generator.<BigPair>of("random", (random, n) -> signed(random, n, 1, 1))
        .shrinkingWhere(BigPair::isPositive);
  }

  /** Random numbers, and those with every bit set. */
  public static Generator<BigPair> randomAndOnes() {
    return random().and("all ones", (random, n) -> new BigPair(ones(n), ones(n)));
  }

  /** Unequal lengths, runs of equal bits and a negative x. y stays positive. */
  public static Generator<BigPair> edges() {
    return Generator.<BigPair>of("all ones", (random, n) -> new BigPair(ones(n), ones(n)))
        .and("powers of two", (random, n) -> new BigPair(powerOfTwo(n), powerOfTwo(n)))
        .and("x longer", (random, n) -> lengths(random, n, 1 + random.nextInt(n)))
        .and("y longer", (random, n) -> lengths(random, 1 + random.nextInt(n), n))
        .and("x negative", (random, n) -> signed(random, n, -1, 1))
        .shrinkingWhere(pair -> pair.y().signum() >= 0);
  }

  /** The {@link #edges}, a negative y, and zero times a long number. */
  public static Generator<BigPair> edgesOfAnySign() {
    return edges()
        .and("y negative", (random, n) -> signed(random, n, 1, -1))
        .and("both negative", (random, n) -> signed(random, n, -1, -1))
        .and("y zero", (random, n) -> signed(random, n, 1, 0))
        .shrinkingWhere(pair -> true);
  }

  /** Random positive numbers with these lengths. */
  public static BigPair lengths(Random random, int xBits, int yBits) {
    return new BigPair(BigNumbers.random(random, xBits), BigNumbers.random(random, yBits));
  }

  private static BigPair signed(Random random, int n, int xSign, int ySign) {
    BigPair pair = lengths(random, n, n);
    return new BigPair(
        pair.x().multiply(BigInteger.valueOf(xSign)), pair.y().multiply(BigInteger.valueOf(ySign)));
  }
}
