package tally.reference;

import static tally.api.Metric.STEPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

class ClosestOnLineChecks {
  private static final Call<double[], Double> DISTANCE =
      Call.of((double[] xs) -> ClosestOnLine.distance(xs))
          .oracle(ClosestOnLineChecks::leastOfAllPairs)
          .within(1e-9)
          .shownAs(xs -> Source.call("ClosestOnLine.distance", (Object) xs));

  private static final Generator<double[]> LINES =
      Generator.<double[]>of("random", (random, n) -> shuffled(random, line(random, n, 1000)))
          .and("sorted", (random, n) -> line(random, n, 1000))
          .and("reversed", (random, n) -> line(random, n, -1000))
          .and("tiny", (random, n) -> shuffled(random, line(random, n, 1e10)))
          .and("vast", (random, n) -> shuffled(random, line(random, n, 1e-6)))
          .shrinkingWhere(xs -> xs.length >= 2);

  @Test
  @Points(3)
  void findsTheClosestPairWhereverItIs(Inputs inputs) {
    inputs.sizes(2, 10).count(200).forAll(LINES, DISTANCE);
    inputs.sizes(11, 100).count(100).forAll(LINES, DISTANCE);
  }

  @Test
  @Points(1)
  void handlesRepeatedPoints(Inputs inputs) {
    Generator<double[]> crowded =
        Generator.<double[]>of(
                "whole numbers",
                (random, n) ->
                    IntStream.range(0, n).mapToDouble(i -> random.nextInt(n * n / 2)).toArray())
            .shrinkingWhere(xs -> xs.length >= 2);
    inputs.sizes(2, 40).count(80).forAll(crowded, DISTANCE);
  }

  @Test
  @Points(1)
  @DisplayName("handles no points, one point and two points")
  void edgeCases(Inputs inputs) {
    inputs.forEach(List.of(new double[0], new double[] {7}, new double[] {7, 2}), DISTANCE);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like n log n")
  void steps(Ladder ladder) {
    Climb<?> climb =
        ladder.sizes(64, 8192).climb(LINES.only("random", "sorted", "reversed"), DISTANCE);
    // The tolerance lets n log² n through, to keep half of the points.
    climb.assertGrowth(STEPS, Growth.N_LOG_N.within(0.4));
    Credit.partial(0.5, () -> climb.assertComplexity(STEPS, Growth.N_LOG_N));
  }

  /** Distinct points on both sides of zero, in order, with uneven gaps. */
  private static double[] line(Random random, int n, double divisor) {
    return IntStream.range(0, n)
        .mapToDouble(i -> (10_000 * (i - n / 2) + 1 + random.nextInt(9000)) / divisor)
        .toArray();
  }

  private static double[] shuffled(Random random, double[] xs) {
    List<Integer> positions = new ArrayList<>(IntStream.range(0, xs.length).boxed().toList());
    Collections.shuffle(positions, random);
    return positions.stream().mapToDouble(i -> xs[i]).toArray();
  }

  private static double leastOfAllPairs(double[] xs) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < i; j++) {
        least = Math.min(least, Math.abs(xs[i] - xs[j]));
      }
    }
    return least;
  }
}
