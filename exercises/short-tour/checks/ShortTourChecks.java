package tally.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static tally.api.Metric.STEPS;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Credit;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;
import tally.api.Source;

class ShortTourChecks {
  private static final Generator<Point[]> CITIES =
      Generator.of(
          "random",
          (random, n) ->
              Stream.generate(() -> new Point(random.nextInt(1000), random.nextInt(1000)))
                  .limit(n)
                  .toArray(Point[]::new));

  private static final Call<Point[], int[]> TOUR =
      Call.of((Point[] cities) -> ShortTour.of(cities))
          .validatedBy(ShortTourChecks::requireEachCity)
          .shownAs(cities -> Source.call("ShortTour.of", (Object) cities));

  @Test
  @Points(2)
  void visitsEachCityOnce(Inputs inputs) {
    inputs.sizes(1, 12).count(60).forAll(CITIES.shaped().shrinkingWhere(it -> it.length > 0), TOUR);
  }

  @Test
  @Points(5)
  @DisplayName("the tour is at most 15% longer than the reference's")
  void isShort(Inputs inputs) {
    Inputs large = inputs.sizes(120, 160);
    large.count(2).forAll(CITIES, within(0.40));
    Credit.partial(0.5, () -> large.count(12).forAll(CITIES, within(0.15)));
  }

  @Test
  @Points(3)
  @DisplayName("takes at most 10 times the reference's steps")
  void steps(Ladder ladder) {
    ladder
        .sizes(128, 128)
        .climb(CITIES.only("random"), within(0.40))
        .assertTimesReference(STEPS, 10);
  }

  private static Call<Point[], int[]> within(double share) {
    return TOUR.minimising("length", ShortTourChecks::length, share);
  }

  private static void requireEachCity(Point[] cities, int[] tour) {
    assertTrue(
        Arrays.equals(
            IntStream.range(0, cities.length).toArray(), IntStream.of(tour).sorted().toArray()),
        "it must hold the index of each city once.");
  }

  private static double length(Point[] cities, int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToDouble(i -> cities[tour[i]].distanceTo(cities[tour[(i + 1) % tour.length]]))
        .sum();
  }
}
