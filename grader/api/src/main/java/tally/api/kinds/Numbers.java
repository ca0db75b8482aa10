package tally.api.kinds;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;

/** Single numbers. */
public final class Numbers {
  private Numbers() {}

  public static Kind<Long> in(Range range) {
    return Kind.of((random, n) -> range.draw(random))
        .and("small values", (random, n) -> range.nearZero(2L * n).draw(random))
        .and("extremes", (random, n) -> oneOf(range.extremes(), random))
        .and("near a power of two", (random, n) -> range.clamp(nearPowerOfTwo(range, random)));
  }

  /** Numbers from n / 2 to n, for a cost that is measured against the value. */
  public static Kind<Integer> nearSize() {
    return Kind.of((random, n) -> n - random.nextInt(n / 2 + 1))
        .and("n itself", (random, n) -> n)
        .and("a prime", (random, n) -> primeUpTo(n))
        .and("a square", (random, n) -> (int) Math.pow(Math.floor(Math.sqrt(n)), 2))
        .and("a power of two", (random, n) -> Integer.highestOneBit(n))
        .and("all ones in binary", (random, n) -> Integer.highestOneBit(n + 1) - 1);
  }

  /** Numbers of exactly n bits. */
  public static Kind<BigInteger> ofBits() {
    return Kind.of(
        (random, n) -> n == 0 ? BigInteger.ZERO : new BigInteger(n - 1, random).setBit(n - 1));
  }

  static long oneOf(long[] values, Random random) {
    return values[random.nextInt(values.length)];
  }

  private static long nearPowerOfTwo(Range range, Random random) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(range.span());
    long near = (1L << random.nextInt(Math.max(1, bits))) + random.nextInt(3) - 1;
    return range.least() < 0 && random.nextBoolean() ? -near : near;
  }

  private static int primeUpTo(int n) {
    return IntStream.iterate(n, k -> k >= 2, k -> k - 1)
        .filter(k -> IntStream.rangeClosed(2, (int) Math.sqrt(k)).allMatch(d -> k % d != 0))
        .findFirst()
        .orElse(n);
  }
}
