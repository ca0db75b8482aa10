package tally.reference;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.DigitPair;
import tally.checks.DigitPairs;

class Toom3Checks {
  private static final Call<DigitPair, int[]> MULTIPLY =
      DigitPair.product("Toom3.multiply", (x, y) -> Toom3.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(DigitPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    inputs.sizes(3, 90).count(24).forAll(DigitPairs.splittingInto(3), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  void handlesOddAndUnequalLengths(Inputs inputs) {
    inputs.sizes(2, 48).count(45).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    inputs.sizes(70, 128).count(6).forAll(DigitPairs.unevenLengths(), MULTIPLY);
    pastAnyCutoff(inputs).forAll(DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
    pastAnyCutoff(inputs).sizes(630, 630).count(2).forAll(DigitPairs.lopsided(3), MULTIPLY);
  }

  @Test
  @Points(1)
  @DisplayName("handles zero, single digits, all nines and runs of zeros")
  void edgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest(), MULTIPLY);
    inputs.sizes(1, 40).count(30).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
    pastAnyCutoff(inputs).forAll(DigitPairs.ninesAndZeros(), MULTIPLY);
    pastAnyCutoff(inputs).count(1).forAll(DigitPairs.justPastAPowerOfTen(3), MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("recurses as T(n) = 5 T(n/3) + Θ(n)")
  void recurrence(Ladder ladder) {
    ladder
        .sizes(27, 6561, 3)
        .decidingFrom(2187)
        .climb(DigitPairs.random(), MULTIPLY)
        .assertRecurrence(5, 3, 1);
  }

  private static Inputs pastAnyCutoff(Inputs inputs) {
    return inputs.sizes(300, 400).count(3).excusedAfter(20_000_000);
  }
}
