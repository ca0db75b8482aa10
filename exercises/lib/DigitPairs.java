package tally.checks;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import tally.api.Generator;

/**
 * Factors for the exercises that multiply digits. Each kind of edge has a generator of its own, so
 * that one slip fails one check.
 */
public final class DigitPairs {
  private DigitPairs() {}

  public static List<DigitPair> workedExamples() {
    return List.of(
        DigitPair.of(34, 39),
        DigitPair.of(52, 48),
        DigitPair.of(141, 225),
        DigitPair.of(1234, 1122),
        DigitPair.of(12345, 54321));
  }

  /** Zero, one and other single digits. */
  public static List<DigitPair> smallest() {
    return List.of(
        DigitPair.of(0, 0),
        DigitPair.of(0, 7),
        DigitPair.of(7, 0),
        DigitPair.of(1, 1),
        DigitPair.of(2, 3),
        DigitPair.of(9, 9),
        DigitPair.of(0, 1234),
        DigitPair.of(1234, 0),
        DigitPair.of(1, 1234),
        DigitPair.of(1234, 1));
  }

  /** Two random numbers of n digits. */
  public static Generator<DigitPair> random() {
    return positive(Generator.of("random", DigitPairs::random));
  }

  /** Random numbers, and nines, whose carries run furthest. */
  public static Generator<DigitPair> randomAndNines() {
    return random().and("all nines", (random, n) -> twice(Numerals.nines(n)));
  }

  /** Random numbers that split evenly all the way: their length is n, cut to a power of parts. */
  public static Generator<DigitPair> splittingInto(int parts) {
    return positive(Generator.of("random", (random, n) -> random(random, powerUpTo(n, parts))));
  }

  /** Numbers of up to n digits whose lengths are odd, or differ. */
  public static Generator<DigitPair> unevenLengths() {
    return positive(
        Generator.<DigitPair>of("odd lengths", (random, n) -> random(random, (n - 1) | 1))
            .and("x longer", DigitPairs::longerFirst)
            .and("y longer", (random, n) -> longerFirst(random, n).swapped()));
  }

  /** One number of n digits, and one that ends just before the first is cut into these parts. */
  public static Generator<DigitPair> lopsided(int parts) {
    Generator.Maker<DigitPair> longerFirst =
        (random, n) ->
            new DigitPair(Numerals.random(random, n), Numerals.random(random, n / parts - 3));
    return positive(
        Generator.of("x much longer", longerFirst)
            .and("y much longer", (random, n) -> longerFirst.make(random, n).swapped()));
  }

  /** Numbers of n digits that carry in every column, or have parts that are zero. */
  public static Generator<DigitPair> ninesAndZeros() {
    return positive(
        Generator.<DigitPair>of("all nines", (random, n) -> twice(Numerals.nines(n)))
            .and("powers of ten", (random, n) -> twice(Numerals.powerOfTen(n)))
            .and(
                "mostly zeros",
                (random, n) ->
                    new DigitPair(Numerals.sparse(random, n), Numerals.sparse(random, n))));
  }

  /**
   * Numbers that split evenly, whose product just passes a power of ten. The product of their high
   * parts falls just short of it, so a carry must run through all of that and add a digit.
   */
  public static Generator<DigitPair> justPastAPowerOfTen(int parts) {
    return positive(
        Generator.of(
            "product just past a power of ten",
            (random, n) -> {
              int[] x = Numerals.random(random, powerUpTo(n, parts));
              BigInteger below = BigInteger.TEN.pow(2 * x.length - 1).divide(Numerals.value(x));
              return new DigitPair(x, Numerals.of(below.add(BigInteger.ONE)));
            }));
  }

  private static Generator<DigitPair> positive(Generator<DigitPair> generator) {
    return generator.shrinkingWhere(DigitPair::isPositive);
  }

  private static DigitPair random(Random random, int n) {
    return new DigitPair(Numerals.random(random, n), Numerals.random(random, n));
  }

  /** Half the time y is nearly as long as x, so that both get past a cutoff. */
  private static DigitPair longerFirst(Random random, int n) {
    int gap = 1 + random.nextInt(random.nextBoolean() ? 3 : n);
    return new DigitPair(Numerals.random(random, n), Numerals.random(random, Math.max(1, n - gap)));
  }

  private static DigitPair twice(int[] digits) {
    return new DigitPair(digits, digits.clone());
  }

  private static int powerUpTo(int n, int base) {
    int power = 1;
    while (power * base <= n) {
      power *= base;
    }
    return power;
  }
}
