package tally.reference;

import static tally.api.Metric.STEPS;

import java.util.List;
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

class ClosestPairChecks {
  private static final Call<Point[], Double> DISTANCE =
      Call.of((Point[] points) -> ClosestPair.distance(points))
          .oracle(ClosestPairChecks::leastOfAllPairs)
          .within(1e-9)
          .shownAs(points -> Source.call("ClosestPair.distance", (Object) points));

  @Test
  @Points(1.5)
  void findsTheClosestOfScatteredPoints(Inputs inputs) {
    inputs.sizes(2, 20).count(60).forAll(layouts("random", "tiny", "vast"), DISTANCE);
    inputs.sizes(21, 150).count(12).forAll(layouts("random", "tiny", "vast"), DISTANCE);
  }

  @Test
  @Points(1.5)
  @DisplayName("finds a pair that straddles the middle")
  void strip(Inputs inputs) {
    Generator<Point[]> strips = layouts("crowded strip", "wide pair", "nearly vertical");
    inputs.sizes(4, 32).count(90).forAll(strips, DISTANCE);
    Generator<Point[]> figures = strips.only("crowded strip", "wide pair");
    inputs.sizes(33, 44).count(72).forAll(figures, DISTANCE);
    inputs.sizes(65, 100).count(12).forAll(figures, DISTANCE);
    inputs.sizes(6, 150).count(6).forAll(layouts("cross"), DISTANCE);
    Generator<Point[]> inner = layouts("crowded inner strip", "wide inner pair");
    inputs.sizes(16, 80).count(48).forAll(inner, DISTANCE);
  }

  @Test
  @Points(1)
  @DisplayName("handles equal x and repeated points")
  void ties(Inputs inputs) {
    Generator<Point[]> ties = layouts("vertical line", "three columns", "one repeat");
    inputs.sizes(2, 20).count(90).forAll(ties, DISTANCE);
    inputs.sizes(2, 40).count(10).forAll(PointLayouts.SHAPES, DISTANCE);
    inputs.sizes(33, 44).count(32).forAll(ties, DISTANCE);
    inputs.sizes(65, 100).count(8).forAll(ties, DISTANCE);
  }

  @Test
  @Points(1)
  @DisplayName("handles no points, one point and two points")
  void edgeCases(Inputs inputs) {
    Point[][] sets = {{}, {new Point(1, 1)}, {new Point(0, 0), new Point(3, 4)}};
    inputs.forEach(List.of(sets), DISTANCE);
  }

  @Test
  @Points(5)
  @DisplayName("steps grow like n log n")
  void steps(Ladder ladder) {
    Ladder sizes = ladder.sizes(32, 8192).decidingFrom(512);
    Climb<?> mixed = sizes.climb(layouts("nearly vertical", "cross", "random"), DISTANCE);
    // The tolerance lets n log² n through, to keep half of the points.
    Growth nearly = Growth.N_LOG_N.within(0.3);
    mixed.assertGrowth(STEPS, nearly);
    // Only on a line is every strip full at every size. Strips that fill slowly look like a log.
    Climb<?> line = sizes.climb(layouts("vertical line"), DISTANCE).assertGrowth(STEPS, nearly);
    // Small sizes cannot tell a factor of log n, but they show a worst case of n².
    ladder
        .sizes(16, 512)
        .climb(PointLayouts.DISTINCT_SHAPES, DISTANCE)
        .assertGrowth(STEPS, Growth.N_LOG_N.within(0.5));
    Credit.partial(
        0.5,
        () -> {
          mixed.assertOwnWork(Growth.LINEAR);
          line.assertComplexity(STEPS, Growth.N_LOG_N).assertOwnWork(Growth.LINEAR);
        });
  }

  private static Generator<Point[]> layouts(String... names) {
    return PointLayouts.ALL.only(names);
  }

  private static double leastOfAllPairs(Point[] points) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double dx = points[i].x() - points[j].x();
        double dy = points[i].y() - points[j].y();
        least = Math.min(least, Math.sqrt(dx * dx + dy * dy));
      }
    }
    return least;
  }
}
