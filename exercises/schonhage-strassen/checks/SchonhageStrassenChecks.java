package tally.reference;

import static tally.api.Metric.STEPS;

import java.math.BigInteger;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.BigPair;
import tally.checks.BigPairs;

class SchonhageStrassenChecks {
  private static final Growth BELOW_QUADRATIC = Growth.N_LOG_N.within(0.5);
  private static final Call<BigPair, BigInteger> MULTIPLY =
      BigPair.product("SchonhageStrassen.multiply", (x, y) -> SchonhageStrassen.multiply(x, y));

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    inputs.forEach(BigPairs.workedExamples(), MULTIPLY);
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    shortThenLong(inputs.count(3), BigPairs.random());
  }

  @Test
  @Points(2)
  @DisplayName("handles zero, signs, unequal lengths and runs of equal bits")
  void edgeCases(Inputs inputs) {
    inputs.forEach(BigPairs.smallest(), MULTIPLY);
    shortThenLong(inputs.count(8), BigPairs.edgesOfAnySign());
  }

  // At sizes that can be run, the steps rise no more slowly than Toom's. So they only rule out
  // grade school, and the recurrence rules out the rest.
  @Test
  @Points(5)
  @DisplayName("grows more slowly than any fixed split, such as Karatsuba's or Toom's")
  void growth(Ladder ladder, Inputs inputs) {
    Climb<?> high =
        ladder
            .sizes(1024, 1 << 17)
            .decidingFrom(1 << 14)
            .climb(BigPairs.random().only("random"), MULTIPLY);
    Climb<?> low = ladder.sizes(4096, 1 << 14).climb(BigPairs.random().only("random"), MULTIPLY);
    high.assertLeaves(Growth.LINEAR);
    assertGrowthOnEither(high, low);
    // Here the inner products are too long for the library, so the solution has to recurse.
    inputs
        .sizes(1 << 18, 1 << 18)
        .count(1)
        .excusedAfter(40_000_000)
        .forAll(BigPairs.random(), MULTIPLY);
  }

  /** The steps jump tenfold where the recursion gains a level, but never on both climbs. */
  private static void assertGrowthOnEither(Climb<?> first, Climb<?> second) {
    try {
      first.assertGrowth(STEPS, BELOW_QUADRATIC);
    } catch (AssertionError jumpOrTooSlow) {
      second.assertGrowth(STEPS, BELOW_QUADRATIC);
    }
  }

  /** The second round is past the products that the rules allow, the third past any cutoff. */
  private static void shortThenLong(Inputs inputs, Generator<BigPair> pairs) {
    inputs.sizes(8, 200).forAll(pairs, MULTIPLY);
    inputs.sizes(1030, 1300).forAll(pairs, MULTIPLY);
    inputs.sizes(4100, 4500).excusedAfter(1_000_000).forAll(pairs, MULTIPLY);
  }
}
