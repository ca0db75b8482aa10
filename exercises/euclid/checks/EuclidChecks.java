package tally.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.valueOf;
import static tally.api.Metric.BIG_DIVISIONS;
import static tally.api.Metric.BIG_OPERATIONS;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class EuclidChecks {
  record Pair(BigInteger x, BigInteger y) {
    static Pair of(long x, long y) {
      return new Pair(valueOf(x), valueOf(y));
    }
  }

  private static final Call<Pair, BigInteger> GCD =
      Call.of((Pair p) -> Euclid.gcd(p.x(), p.y()))
          .oracle(p -> p.x().gcd(p.y()))
          .shownAs(p -> Source.call("Euclid.gcd", p.x(), p.y()));

  // Trial division is slow on the Fibonacci pairs, and subtraction on the others.
  private static final Generator<Pair> HARD =
      Generator.<Pair>of("Fibonacci neighbours", (random, bits) -> neighbours(ONE, bits))
          .and("2^n and 3", (random, bits) -> new Pair(TWO.pow(bits), valueOf(3)))
          .and("3 and 2^n", (random, bits) -> new Pair(valueOf(3), TWO.pow(bits)))
          .and(
              "Fibonacci neighbours times a factor",
              (random, bits) -> neighbours(valueOf(3 + random.nextInt(13)), bits));

  @Test
  @Points(4)
  void findsTheGreatestCommonDivisor(Inputs inputs) {
    Generator<Pair> pairs =
        Generator.<Pair>of("random", (random, n) -> Pair.of(upTo(n, random), upTo(n, random)))
            .and("common factor", EuclidChecks::withCommonFactor)
            .and("equal", (random, n) -> Pair.of(n, n))
            .shrinkingWhere(p -> p.x().signum() > 0 && p.y().signum() > 0);
    inputs.sizes(1, 1000).count(200).forAll(pairs, GCD);
  }

  @Test
  @Points(1)
  void handlesZero(Inputs inputs) {
    inputs.forEach(List.of(Pair.of(7, 0), Pair.of(0, 7), Pair.of(0, 0)), GCD);
  }

  @Test
  @Points(2)
  @DisplayName("makes at most 1 + log base 4/3 of (x + y) divisions")
  void divisions(Ladder ladder) {
    String rule = "1 + log base 4/3 of (x + y)";
    Call<Pair, BigInteger> few = GCD.atMost(BIG_DIVISIONS, "divisions", EuclidChecks::bound, rule);
    ladder.sizes(8, 2048).climb(HARD, few).assertBounds();
  }

  @Test
  @Points(3)
  @DisplayName("BigInteger operations grow like n, the number of bits")
  void operations(Ladder ladder) {
    ladder.sizes(8, 2048).climb(HARD, GCD).assertComplexity(BIG_OPERATIONS, Growth.LINEAR);
  }

  private static long bound(Pair pair) {
    BigInteger sum = pair.x().add(pair.y());
    int dropped = Math.max(0, sum.bitLength() - Long.SIZE);
    double log = Math.log(sum.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    return 1 + (long) (log / Math.log(4.0 / 3));
  }

  private static Pair neighbours(BigInteger factor, int bits) {
    Pair pair = new Pair(factor, factor);
    while (pair.x().bitLength() < bits) {
      pair = new Pair(pair.x().add(pair.y()), pair.x());
    }
    return pair;
  }

  private static Pair withCommonFactor(Random random, int n) {
    int factor = upTo((n + 9) / 10, random);
    return Pair.of(factor * upTo(n / factor, random), factor * upTo(n / factor, random));
  }

  private static int upTo(int most, Random random) {
    return 1 + random.nextInt(most);
  }
}
