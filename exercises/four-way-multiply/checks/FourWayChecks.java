package tally.reference;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.DigitPair;
import tally.checks.DigitPairs;

class FourWayChecks {
  private static final Call<DigitPair, int[]> MULTIPLY =
      DigitPair.product("FourWay.multiply", (x, y) -> FourWay.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(DigitPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(2, 40).count(24).forAll(DigitPairs.splittingInto(2), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  void handlesOddAndUnequalLengths(Inputs inputs) {
    inputs.sizes(2, 40).count(30).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).sizes(300, 300).count(2).forAll(DigitPairs.lopsided(4), MULTIPLY);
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
  @DisplayName("recurses as T(n) = 4 T(n/2) + Θ(n)")
  void recurrence(Ladder ladder) {
    ladder
        .sizes(16, 1024)
        .decidingFrom(256)
        .climb(DigitPairs.random(), MULTIPLY)
        .assertRecurrence(4, 2, 1);
  }

  private static Inputs pastAnyCutoff(Inputs inputs) {
    return inputs.sizes(70, 128).count(3).excusedAfter(20_000_000);
  }
}
