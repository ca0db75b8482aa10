package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ClosestPairTest {
  /** From a single vertical line, full of ties, to a wide scatter. */
  @Provide
  Arbitrary<List<Point>> layouts() {
    return Arbitraries.of(0, 3, 100, 100_000)
        .flatMap(
            width ->
                Combinators.combine(
                        Arbitraries.integers().between(0, width),
                        Arbitraries.integers().between(-50_000, 50_000))
                    .as((x, y) -> new Point(x / 8.0, y / 8.0))
                    .list()
                    .ofMinSize(2)
                    .ofMaxSize(120));
  }

  @Property(seed = "1", tries = 200)
  void agreesWithAllPairs(@ForAll("layouts") List<Point> points) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (Point other : points.subList(0, i)) {
        Point point = points.get(i);
        least = Math.min(least, Math.hypot(point.x() - other.x(), point.y() - other.y()));
      }
    }
    Point[] array = points.toArray(Point[]::new);
    assertThat(ClosestPair.distance(array)).isCloseTo(least, withinPercentage(1e-10));
    assertThat(array).containsExactlyInAnyOrderElementsOf(points);
  }

  @Property(seed = "2", tries = 200)
  void measuresAtMostSevenDistancesAPointOnEachLevel(@ForAll("layouts") List<Point> points) {
    AtomicLong distances = new AtomicLong();
    ClosestPair.measuredBy(
        (p, q) -> {
          distances.incrementAndGet();
          return p.distanceTo(q);
        },
        points.toArray(Point[]::new));
    assertThat(distances.get()).isBetween(1L, recurrence(points.size()));
  }

  @Example
  void looksPastTwoNeighboursInTheStrip() {
    Point[] points = {new Point(0, 0), new Point(-92, 46), new Point(92, 51), new Point(0, 97)};
    assertThat(ClosestPair.distance(points)).isEqualTo(97);
  }

  @Example
  void fewerThanTwoPointsAreInfinitelyFarApart() {
    assertThat(ClosestPair.distance(new Point[0])).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(ClosestPair.distance(new Point[] {new Point(1, 1)}))
        .isEqualTo(Double.POSITIVE_INFINITY);
  }

  private static long recurrence(int n) {
    return n < 2 ? 0 : recurrence(n / 2) + recurrence(n - n / 2) + 7L * n;
  }
}
