package tally.reference;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Test inputs whose lengths spread evenly, and whose digits often come in long runs. */
final class Numbers {
  private enum Shape {
    RANDOM,
    LARGEST,
    SMALLEST,
    SPARSE
  }

  private Numbers() {}

  /** Zero, or a number of up to {@code most} digits in this base. */
  static Arbitrary<BigInteger> naturals(int base, int most) {
    return Combinators.combine(Arbitraries.longs(), Arbitraries.of(Shape.class))
        .as((seed, shape) -> make(new Random(seed), shape, base, most));
  }

  static Arbitrary<BigInteger> integers(int mostBits) {
    return Combinators.combine(naturals(2, mostBits), Arbitraries.of(true, false))
        .as((x, negative) -> negative ? x.negate() : x);
  }

  static int[] digits(BigInteger x) {
    return new StringBuilder(x.toString()).reverse().chars().map(c -> c - '0').toArray();
  }

  private static BigInteger make(Random random, Shape shape, int base, int most) {
    int length = random.nextInt(1 + (random.nextInt(4) == 0 ? 4 : most));
    BigInteger limit = BigInteger.valueOf(base).pow(length);
    BigInteger any = new BigInteger(limit.bitLength() + 8, random).mod(limit);
    return switch (shape) {
      case RANDOM -> any;
      case LARGEST -> limit.subtract(BigInteger.ONE);
      case SMALLEST -> limit;
      case SPARSE -> limit.add(any.shiftRight(random.nextInt(limit.bitLength())));
    };
  }
}
