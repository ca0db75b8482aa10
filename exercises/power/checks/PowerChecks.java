package tally.reference;

import static tally.api.Metric.PROBES;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Cost;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Probe;
import tally.api.Source;
import tally.checks.Lg;

class PowerChecks {
  record Raise(long a, long n) {}

  private static final long PRIME = 1_000_000_007;
  private static final Object TIMES = Source.code("(x, y) -> x * y % " + PRIME);

  private static final Call<Raise, Long> NUMBERS =
      Call.of((Raise r) -> Power.power(r.a(), r.n(), 1L, Probe.<Long>operator(PowerChecks::times)))
          .oracle(PowerChecks::exactPower)
          .shownAs(r -> Source.call("Power.power", r.a(), r.n(), 1L, TIMES));

  private static final Call<Raise, Long> FEW_PRODUCTS =
      NUMBERS.atMost(PROBES, "products", r -> 2 * Lg.floor(r.n()) + 2, "2⌊lg n⌋ + 2");

  private static final Call<Long, String> STRINGS =
      Call.of((Long n) -> Power.power("ab", n, "", String::concat))
          .oracle(n -> "ab".repeat(n.intValue()))
          .shownAs(n -> Source.call("Power.power", "ab", n, "", Source.code("String::concat")));

  private static final Generator<Raise> SMALL =
      Generator.<Raise>of("random", (random, n) -> new Raise(base(random), n))
          .shrinkingWhere(r -> r.a() >= 2 && r.n() >= 2);

  @Test
  @Points(2.5)
  void raisesNumbersToSmallExponents(Inputs inputs) {
    inputs.sizes(2, 300).count(300).forAll(SMALL, NUMBERS);
  }

  @Test
  @Points(1.5)
  void worksForAnyTypeAndProduct(Inputs inputs) {
    inputs.sizes(2, 40).count(39).forAll(Generator.of("any", (random, n) -> (long) n), STRINGS);
  }

  @Test
  @Points(1)
  @DisplayName("handles the exponents 0 and 1")
  void edgeCases(Inputs inputs) {
    inputs.forEach(List.of(new Raise(5, 0), new Raise(5, 1), new Raise(0, 0)), NUMBERS);
    inputs.forEach(List.of(0L, 1L), STRINGS);
  }

  @Test
  @Points(3)
  @DisplayName("makes at most 2⌊lg n⌋ + 2 products")
  void products(Ladder ladder, Inputs inputs) {
    Generator<Raise> extremes =
        Generator.<Raise>of("power of two", (random, n) -> new Raise(base(random), n))
            .and("all ones", (random, n) -> new Raise(base(random), n - 1));
    // Growth comes first since its message says more: how fast the count grows, and the recurrence.
    ladder.sizes(16, 4096).climb(extremes, NUMBERS).assertComplexity(PROBES, Growth.LOGARITHMIC);
    inputs.sizes(2, 130).count(129).forAll(SMALL, FEW_PRODUCTS);
    inputs.sizes(131, 4096).count(60).forAll(SMALL, FEW_PRODUCTS);
  }

  @Test
  @Cost
  @Points(2)
  @DisplayName("keeps that bound for exponents past 2^31")
  void hugeExponents(Inputs inputs) {
    List<Long> exponents =
        List.of((1L << 31) - 1, 1L << 31, (1L << 32) + 5, (1L << 54) - 1, 1L << 62, Long.MAX_VALUE);
    inputs.forEach(exponents.stream().map(n -> new Raise(3, n)).toList(), FEW_PRODUCTS);
    Generator<Raise> ofBits =
        Generator.of(
            "random",
            (random, bits) ->
                new Raise(base(random), (random.nextLong() | Long.MIN_VALUE) >>> (64 - bits)));
    inputs.sizes(32, 63).count(32).forAll(ofBits, FEW_PRODUCTS);
  }

  private static long base(Random random) {
    return 2 + random.nextInt(98);
  }

  private static Long times(Long x, Long y) {
    return x * y % PRIME;
  }

  private static long exactPower(Raise r) {
    BigInteger a = BigInteger.valueOf(r.a());
    return a.modPow(BigInteger.valueOf(r.n()), BigInteger.valueOf(PRIME)).longValue();
  }
}
