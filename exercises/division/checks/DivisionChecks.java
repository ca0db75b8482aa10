package tally.reference;

import static tally.api.Metric.STEPS;
import static tally.checks.BigNumbers.ones;
import static tally.checks.BigNumbers.powerOfTwo;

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
import tally.checks.BigNumbers;
import tally.checks.BigPair;
import tally.checks.BigPairs;

class DivisionChecks {
  private static final Call<BigPair, BigInteger[]> DIVIDE =
      Call.of((BigPair p) -> Division.divide(p.x(), p.y()))
          .oracle(p -> p.x().divideAndRemainder(p.y()))
          .shownAs(p -> p.shownIn("Division.divide"));

  private static final Generator<BigPair> RANDOM =
      Generator.<BigPair>of("random", (random, n) -> BigPairs.lengths(random, 2 * n, n))
          .shrinkingWhere(BigPair::isPositive);

  private static final Generator<BigPair> EDGES =
      Generator.<BigPair>of("remainder 0", (random, n) -> nearMultiple(random, n, 0))
          .and("remainder b - 1", (random, n) -> nearMultiple(random, n, 1))
          .and("b a power of two", (random, n) -> new BigPair(ones(2 * n), powerOfTwo(n)))
          .and("b all ones", (random, n) -> new BigPair(powerOfTwo(2 * n), ones(n)))
          .and("b short", (random, n) -> BigPairs.lengths(random, 2 * n, 1 + random.nextInt(n)))
          .and("a short", (random, n) -> BigPairs.lengths(random, 1 + random.nextInt(2 * n), n))
          .shrinkingWhere(p -> p.x().signum() >= 0 && p.y().signum() > 0);

  @Test
  @Points(1)
  void dividesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(
        List.of(BigPair.of(1326, 39), BigPair.of(2500, 48), BigPair.of(670592750, 54321)), DIVIDE);
  }

  @Test
  @Points(2)
  void agreesWithExactDivision(Inputs inputs) {
    inputs.sizes(24, 300).count(60).forAll(RANDOM, DIVIDE);
    pastAnyCutoff(inputs).count(2).forAll(RANDOM, DIVIDE);
  }

  @Test
  @Points(2)
  @DisplayName("handles zero, uneven lengths, and the least and greatest remainders")
  void edgeCases(Inputs inputs) {
    inputs.forEach(
        List.of(
            BigPair.of(0, 1),
            BigPair.of(0, 7),
            BigPair.of(1, 1),
            BigPair.of(6, 7),
            BigPair.of(7, 7),
            BigPair.of(1234, 1)),
        DIVIDE);
    inputs.sizes(1, 300).count(120).forAll(EDGES, DIVIDE);
    pastAnyCutoff(inputs).count(6).forAll(EDGES, DIVIDE);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like those of one product, n^1.465")
  void growth(Ladder ladder) {
    ladder
        .sizes(256, 1 << 18)
        .decidingFrom(1 << 14)
        .climb(RANDOM.only("random"), DIVIDE)
        .assertComplexity(STEPS, Growth.power(1.465));
  }

  private static Inputs pastAnyCutoff(Inputs inputs) {
    return inputs.sizes(4200, 5000).excusedAfter(30_000_000);
  }

  /** A multiple of b, less the shortfall: an estimated quotient is easily one off there. */
  private static BigPair nearMultiple(Random random, int n, int shortfall) {
    BigInteger b = BigNumbers.random(random, n);
    BigInteger multiple = b.multiply(BigNumbers.random(random, n));
    return new BigPair(multiple.subtract(BigInteger.valueOf(shortfall)), b);
  }
}
