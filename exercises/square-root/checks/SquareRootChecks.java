package tally.reference;

import static tally.api.Metric.STEPS;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;
import tally.checks.BigNumbers;

class SquareRootChecks {
  private static final Call<BigInteger, BigInteger> FLOOR =
      Call.of((BigInteger a) -> SquareRoot.floor(a))
          .oracle(BigInteger::sqrt)
          .shownAs(a -> Source.call("SquareRoot.floor", BigNumbers.shown(a)));

  private static final Generator<BigInteger> RANDOM =
      Generator.of("random", BigNumbers::random).shrinkingWhere(a -> a.signum() > 0);

  /** How many steps Newton's method takes depends on the leading bits, so these are all alike. */
  private static final Generator<BigInteger> SAME_LEAD =
      Generator.of(
          "random",
          (random, n) ->
              BigInteger.valueOf(0xB5).shiftLeft(n - 8).or(new BigInteger(n - 8, random)));

  private static final Generator<BigInteger> EDGES =
      Generator.of("squares", SquareRootChecks::square)
          .and("squares less one", (random, n) -> square(random, n).subtract(BigInteger.ONE))
          .and("powers of two", (random, n) -> BigNumbers.powerOfTwo(n))
          .and("all ones", (random, n) -> BigNumbers.ones(n))
          .shrinkingWhere(a -> a.signum() >= 0);

  @Test
  @Points(1)
  void findsTheWorkedExamples(Inputs inputs) {
    inputs.forEach(
        LongStream.of(1326, 2496, 670592745).mapToObj(BigInteger::valueOf).toList(), FLOOR);
  }

  @Test
  @Points(2)
  void agreesWithTheExactRoot(Inputs inputs) {
    inputs.sizes(16, 300).count(60).forAll(RANDOM, FLOOR);
    inputs.sizes(1100, 1400).count(4).forAll(RANDOM, FLOOR);
  }

  @Test
  @Points(2)
  @DisplayName("handles small numbers, squares and their neighbours")
  void edgeCases(Inputs inputs) {
    inputs.forEach(LongStream.rangeClosed(0, 40).mapToObj(BigInteger::valueOf).toList(), FLOOR);
    inputs.sizes(40, 70).count(60).forAll(EDGES, FLOOR); // where a double stops being exact
    inputs.sizes(1, 300).count(60).forAll(EDGES, FLOOR);
    inputs.sizes(1100, 1400).count(8).forAll(EDGES, FLOOR);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like those of one product, n^1.465")
  void growth(Ladder ladder) {
    ladder
        .sizes(256, 1 << 19)
        .decidingFrom(1 << 13)
        .climb(SAME_LEAD.only("random"), FLOOR)
        .assertComplexity(STEPS, Growth.power(1.465));
  }

  private static BigInteger square(Random random, int n) {
    return BigNumbers.random(random, (n + 1) / 2).pow(2);
  }
}
