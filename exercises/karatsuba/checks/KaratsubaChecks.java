package tally.reference;

import static tally.api.Metric.STEPS;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.DigitPair;
import tally.checks.DigitPairs;

class KaratsubaChecks {
  private static final Call<DigitPair, int[]> MULTIPLY =
      DigitPair.product("Karatsuba.multiply", (x, y) -> Karatsuba.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(DigitPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(2, 40).count(40).forAll(DigitPairs.splittingInto(2), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  void handlesOddAndUnequalLengths(Inputs inputs) {
    inputs.sizes(2, 48).count(45).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    inputs.sizes(70, 128).count(6).forAll(DigitPairs.unevenLengths(), MULTIPLY);
    pastAnyCutoff(inputs).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).sizes(530, 530).count(2).forAll(DigitPairs.lopsided(2), MULTIPLY);
  }

  @Test
  @Points(1)
  @DisplayName("handles zero, single digits, all nines and runs of zeros")
  void edgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest(), MULTIPLY);
    inputs.sizes(1, 40).count(30).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
    pastAnyCutoff(inputs).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
    pastAnyCutoff(inputs).count(1).forAll(DigitPairs.justPastAPowerOfTen(2), MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like n^1.585")
  void growth(Ladder ladder) {
    ladder
        .sizes(32, 8192)
        .decidingFrom(512)
        .climb(DigitPairs.random().only("random"), MULTIPLY)
        .assertComplexity(STEPS, Growth.power(1.585));
  }

  private static Inputs pastAnyCutoff(Inputs inputs) {
    return inputs.sizes(275, 275).count(3).excusedAfter(5_000_000);
  }
}
