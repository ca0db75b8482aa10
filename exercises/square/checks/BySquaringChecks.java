package tally.reference;

import static tally.api.Metric.PROBES;
import static tally.api.Metric.STEPS;

import java.math.BigInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Probe;
import tally.api.Source;
import tally.checks.BigPair;
import tally.checks.BigPairs;

class BySquaringChecks {
  private static final Call<BigPair, BigInteger> MULTIPLY =
      BigPair.product(
          "BySquaring.multiply",
          (x, y) -> BySquaring.multiply(x, y, BySquaringChecks::square),
          Source.code("v -> v.multiply(v)"));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(BigPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(8, 200).count(60).forAll(BigPairs.random(), MULTIPLY);
  }

  @Test
  @Points(2)
  @DisplayName("handles zero, signs, unequal lengths and runs of equal bits")
  void edgeCases(Inputs inputs) {
    inputs.forEach(BigPairs.smallest(), MULTIPLY);
    inputs.sizes(1, 200).count(80).forAll(BigPairs.edgesOfAnySign(), MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("makes at most three squarings, and linear other work")
  void cost(Ladder ladder) {
    ladder
        .sizes(128, 65536)
        .climb(
            BigPairs.randomAndOnes(),
            MULTIPLY.atMost(PROBES, "squarings", pair -> 3, "three squarings"))
        .assertComplexity(STEPS, Growth.LINEAR)
        .assertBounds();
  }

  private static BigInteger square(BigInteger v) {
    Probe.hit();
    return v.multiply(v);
  }
}
