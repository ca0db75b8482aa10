package tally.reference;

import static tally.api.Metric.STEPS;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Credit;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class FibonacciChecks {
  private static final Call<Integer, BigInteger> OF =
      Call.of((Integer n) -> Fibonacci.of(n))
          .oracle(FibonacciChecks::byDefinition)
          .shownAs(n -> Source.call("Fibonacci.of", n));

  private static final Generator<Integer> INDICES =
      Generator.<Integer>of("n", (random, n) -> n).shrinkingWhere(n -> n >= 3);

  @Test
  @Points(1)
  void findsTheWorkedExamples(Inputs inputs) {
    inputs.forEach(List.of(7, 10, 20), OF);
  }

  // The exponential recursion is right too, but it can finish only the small ones.
  @Test
  @Points(3)
  void agreesWithTheDefinition(Inputs inputs) {
    inputs.forEach(IntStream.rangeClosed(3, 20).boxed().toList(), OF);
    inputs.sizes(21, 3000).count(40).excusedAfter(10_000_000).forAll(INDICES, OF);
  }

  @Test
  @Points(1)
  @DisplayName("handles n = 0, 1 and 2")
  void edgeCases(Inputs inputs) {
    inputs.forEach(List.of(0, 1, 2), OF);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like those of one product, n^1.465")
  void growth(Ladder ladder) {
    Climb<?> large = ladder.sizes(1024, 1 << 19).decidingFrom(1 << 16).climb(INDICES, OF);
    Growth product = Growth.power(1.465);
    // A loop of additions, at n², is within this tolerance and keeps part of the points. The target
    // is the same in both assertions, so that a failure of either names the one for full marks.
    ladder
        .sizes(4, 4096)
        .decidingFrom(4096)
        .climb(INDICES, OF)
        .assertGrowth(STEPS, product.within(0.735));
    Credit.partial(0.4, () -> large.assertComplexity(STEPS, product));
  }

  private static BigInteger byDefinition(int n) {
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      BigInteger sum = current.add(next);
      current = next;
      next = sum;
    }
    return current;
  }
}
