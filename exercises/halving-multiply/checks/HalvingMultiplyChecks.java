package tally.reference;

import static tally.api.Metric.BIG_OPERATIONS;
import static tally.api.Metric.STEPS;

import java.math.BigInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.BigPair;
import tally.checks.BigPairs;

class HalvingMultiplyChecks {
  private static final Call<BigPair, BigInteger> MULTIPLY =
      BigPair.product("HalvingMultiply.multiply", (x, y) -> HalvingMultiply.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(BigPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    shortThenLong(inputs, BigPairs.random());
  }

  @Test
  @Points(2)
  @DisplayName("handles zero, a negative x, unequal lengths and runs of equal bits")
  void edgeCases(Inputs inputs) {
    inputs.forEach(BigPairs.smallest(), MULTIPLY);
    shortThenLong(inputs, BigPairs.edges());
  }

  @Test
  @Points(5)
  @DisplayName("makes O(n) additions, in O(n^2) steps")
  void growth(Ladder ladder) {
    ladder
        .sizes(4, 4096)
        .climb(BigPairs.randomAndOnes(), MULTIPLY)
        .assertComplexity(BIG_OPERATIONS, Growth.LINEAR)
        .assertComplexity(STEPS, Growth.QUADRATIC);
  }

  /** Repeated addition is right too, but it can finish only the short ones. */
  private static void shortThenLong(Inputs inputs, Generator<BigPair> pairs) {
    inputs.sizes(4, 10).count(40).forAll(pairs, MULTIPLY);
    inputs.sizes(65, 300).count(30).excusedAfter(10_000_000).forAll(pairs, MULTIPLY);
  }
}
