package tally.reference;

import static tally.api.Metric.STEPS;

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
import tally.checks.DigitPair;
import tally.checks.DigitPairs;
import tally.checks.Numerals;

class AdditionChecks {
  private static final Call<DigitPair, int[]> ADD =
      DigitPair.call("Addition.add", (x, y) -> Addition.add(x, y), "+", BigInteger::add);
  private static final Call<DigitPair, int[]> SUBTRACT =
      DigitPair.call(
          "Addition.subtract", (x, y) -> Addition.subtract(x, y), "-", BigInteger::subtract);

  @Test
  @Points(1.5)
  void addsNumbersOfEqualLength(Inputs inputs) {
    inputs.forEach(List.of(DigitPair.of(946, 985)), ADD);
    inputs.sizes(2, 100).count(100).forAll(DigitPairs.random(), ADD);
  }

  @Test
  @Points(1)
  @DisplayName("adds zero, unequal lengths and all nines")
  void addsEdgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest(), ADD);
    inputs.forEach(List.of(DigitPair.of(999, 1), DigitPair.of(1, 999)), ADD);
    inputs.count(60).forAll(DigitPairs.unevenLengths(), ADD.keepingInput());
    inputs.count(60).forAll(DigitPairs.ninesAndZeros(), ADD.keepingInput());
  }

  @Test
  @Points(1.5)
  void subtractsNumbersOfEqualLength(Inputs inputs) {
    inputs.forEach(List.of(DigitPair.of(985, 946)), SUBTRACT);
    Generator<DigitPair> apart = Generator.of("random", (random, n) -> topped(random, n, 7, 3));
    inputs.sizes(2, 100).count(100).forAll(largerFirst(apart), SUBTRACT);
  }

  @Test
  @Points(1)
  @DisplayName("subtracts zero, equal numbers and unequal lengths")
  void subtractsEdgeCases(Inputs inputs) {
    inputs.forEach(DigitPairs.smallest().stream().map(AdditionChecks::ordered).toList(), SUBTRACT);
    inputs.forEach(List.of(DigitPair.of(7, 7), DigitPair.of(1000, 1)), SUBTRACT);
    inputs.count(60).forAll(largerFirst(DigitPairs.unevenLengths()), SUBTRACT.keepingInput());
    inputs.count(60).forAll(largerFirst(DigitPairs.ninesAndZeros()), SUBTRACT.keepingInput());
  }

  // No sum here has a last carry, so that losing it does not cost these points as well.
  @Test
  @Points(2.5)
  @DisplayName("the steps of add grow like n")
  void addGrowth(Ladder ladder) {
    Generator<DigitPair> pairs =
        Generator.<DigitPair>of("random", (random, n) -> topped(random, n, 4, 3))
            .and("one long carry", (random, n) -> pair("1" + "9".repeat(n - 1), oneAtEachEnd(n)));
    climb(ladder, pairs, ADD);
  }

  @Test
  @Points(2.5)
  @DisplayName("the steps of subtract grow like n")
  void subtractGrowth(Ladder ladder) {
    Generator<DigitPair> pairs =
        Generator.<DigitPair>of("random", (random, n) -> topped(random, n, 7, 3))
            .and("one long borrow", (random, n) -> pair("3" + "0".repeat(n - 1), oneAtEachEnd(n)))
            .and("nearly equal", (random, n) -> pair(oneAtEachEnd(n), "1" + "0".repeat(n - 1)));
    climb(ladder, pairs, SUBTRACT);
  }

  private static void climb(
      Ladder ladder, Generator<DigitPair> pairs, Call<DigitPair, int[]> call) {
    ladder.sizes(64, 8192).climb(pairs, call).assertComplexity(STEPS, Growth.LINEAR);
  }

  /** Random numbers of n digits with these leading digits. */
  private static DigitPair topped(Random random, int n, int xTop, int yTop) {
    DigitPair pair = new DigitPair(Numerals.random(random, n), Numerals.random(random, n));
    pair.x()[n - 1] = xTop;
    pair.y()[n - 1] = yTop;
    return pair;
  }

  private static DigitPair pair(String x, String y) {
    return new DigitPair(Numerals.of(x), Numerals.of(y));
  }

  private static String oneAtEachEnd(int n) {
    return "1" + "0".repeat(n - 2) + "1";
  }

  private static Generator<DigitPair> largerFirst(Generator<DigitPair> pairs) {
    List<Generator.Family<DigitPair>> families =
        pairs.families().stream()
            .map(f -> new Generator.Family<>(f.name(), (r, n) -> ordered(f.maker().make(r, n))))
            .toList();
    return new Generator<>(families, pair -> pair.isPositive() && isOrdered(pair));
  }

  private static DigitPair ordered(DigitPair pair) {
    return isOrdered(pair) ? pair : pair.swapped();
  }

  private static boolean isOrdered(DigitPair pair) {
    return Numerals.value(pair.x()).compareTo(Numerals.value(pair.y())) >= 0;
  }
}
