package tally.reference;

import static tally.api.Metric.STEPS;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.DigitPair;
import tally.checks.DigitPairs;

class FftMultiplyChecks {
  private static final Call<DigitPair, int[]> MULTIPLY =
      DigitPair.product("FftMultiply.multiply", (x, y) -> FftMultiply.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(DigitPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(1)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(2, 40).count(40).forAll(DigitPairs.splittingInto(2), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  void handlesOddAndUnequalLengths(Inputs inputs) {
    inputs.sizes(2, 48).count(45).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).sizes(2100, 2100).count(2).forAll(DigitPairs.lopsided(4), MULTIPLY);
  }

  @Test
  @Points(1)
  @DisplayName("handles zero, single digits, all nines and runs of zeros")
  void edgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest(), MULTIPLY);
    inputs.sizes(1, 40).count(30).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
    pastAnyCutoff(inputs).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
  }

  @Test
  @Points(1)
  @DisplayName("is exact on 32,768 nines")
  void roundsRightly(Inputs inputs) {
    Generator<DigitPair> nines = DigitPairs.ninesAndZeros().only("all nines");
    inputs.sizes(1, 40).count(5).forAll(nines, MULTIPLY);
    inputs.sizes(32768, 32768).count(1).excusedAfter(250_000_000).forAll(nines, MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like n log n")
  void growth(Ladder ladder) {
    ladder
        .sizes(64, 32768)
        .decidingFrom(2048)
        .climb(DigitPairs.random().only("random"), MULTIPLY)
        .assertComplexity(STEPS, Growth.N_LOG_N);
  }

  private static Inputs pastAnyCutoff(Inputs inputs) {
    return inputs.sizes(520, 700).count(3).excusedAfter(20_000_000);
  }
}
