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

class GradeSchoolChecks {
  private static final Call<DigitPair, int[]> MULTIPLY =
      DigitPair.product("GradeSchool.multiply", (x, y) -> GradeSchool.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(DigitPairs.workedExamples().subList(0, 4), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    shortThenLong(inputs, DigitPairs.random(), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  void handlesOddAndUnequalLengths(Inputs inputs) {
    shortThenLong(inputs, DigitPairs.unevenLengths(), MULTIPLY.keepingInput());
  }

  @Test
  @Points(1)
  @DisplayName("handles zero, single digits, all nines and runs of zeros")
  void edgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest(), MULTIPLY);
    shortThenLong(inputs, DigitPairs.ninesAndZeros(), MULTIPLY);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like n^2")
  void growth(Ladder ladder) {
    ladder
        .sizes(2, 512)
        .decidingFrom(64)
        .climb(DigitPairs.randomAndNines(), MULTIPLY)
        .assertComplexity(STEPS, Growth.QUADRATIC);
  }

  /** Repeated addition is right too, but it can finish only the short ones. */
  private static void shortThenLong(
      Inputs inputs, Generator<DigitPair> pairs, Call<DigitPair, int[]> call) {
    inputs.sizes(2, 3).count(30).forAll(pairs, call);
    inputs.sizes(4, 48).count(45).excusedAfter(10_000_000).forAll(pairs, call);
  }
}
