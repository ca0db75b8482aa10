package tally.reference;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.checks.BigPair;
import tally.checks.BigPairs;

class ToomCookChecks {
  private static final List<Integer> EVERY_K = IntStream.rangeClosed(2, 6).boxed().toList();

  @Test
  @Points(1)
  void multipliesTheWorkedExamples(Inputs inputs) {
    EVERY_K.forEach(k -> inputs.forEach(BigPairs.workedExamples(), multiply(k)));
  }

  @Test
  @Points(2)
  void agreesWithExactMultiplication(Inputs inputs) {
    EVERY_K.forEach(k -> shortThenLong(inputs.count(4), BigPairs.random(), k));
  }

  @Test
  @Points(2)
  @DisplayName("handles zero, signs, unequal lengths and runs of equal bits")
  void edgeCases(Inputs inputs) {
    EVERY_K.forEach(k -> inputs.forEach(BigPairs.smallest(), multiply(k)));
    EVERY_K.forEach(k -> shortThenLong(inputs.count(8), BigPairs.edgesOfAnySign(), k));
  }

  @Test
  @Points(1)
  @DisplayName("k = 2 recurses as T(n) = 3 T(n/2) + Θ(n)")
  void twoPieces(Ladder ladder) {
    recursesOn(2, ladder.sizes(768, 49_152, 2));
  }

  @Test
  @Points(1)
  @DisplayName("k = 3 recurses as T(n) = 5 T(n/3) + Θ(n)")
  void threePieces(Ladder ladder) {
    recursesOn(3, ladder.sizes(768, 62_208, 3));
  }

  @Test
  @Points(1)
  @DisplayName("k = 4 recurses as T(n) = 7 T(n/4) + Θ(n)")
  void fourPieces(Ladder ladder) {
    recursesOn(4, ladder.sizes(768, 49_152, 4));
  }

  @Test
  @Points(1)
  @DisplayName("k = 5 recurses as T(n) = 9 T(n/5) + Θ(n)")
  void fivePieces(Ladder ladder) {
    recursesOn(5, ladder.sizes(768, 96_000, 5));
  }

  @Test
  @Points(1)
  @DisplayName("k = 6 recurses as T(n) = 11 T(n/6) + Θ(n)")
  void sixPieces(Ladder ladder) {
    recursesOn(6, ladder.sizes(768, 165_888, 6));
  }

  private static void recursesOn(int k, Ladder ladder) {
    ladder
        .decidingFrom(3072)
        .climb(BigPairs.random(), multiply(k))
        .assertRecurrence(2 * k - 1, k, 1);
  }

  /** The long ones are past the largest base case that the rules allow. */
  private static void shortThenLong(Inputs inputs, Generator<BigPair> pairs, int k) {
    inputs.sizes(8, 300).forAll(pairs, multiply(k));
    inputs.sizes(520, 900).forAll(pairs, multiply(k));
  }

  private static Call<BigPair, BigInteger> multiply(int k) {
    return BigPair.product("ToomCook.multiply", (x, y) -> ToomCook.multiply(x, y, k), k);
  }
}
