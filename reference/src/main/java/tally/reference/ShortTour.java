package tally.reference;

import java.util.stream.IntStream;

/**
 * A short round trip: always go to the nearest city, then reverse stretches while that helps
 * (2-opt). Each sweep takes Θ(n²) steps and the reversals. The tour need not be the shortest.
 */
public final class ShortTour {
  /** A smaller gain may be an error of rounding, and chasing those might never end. */
  private static final double LEAST_GAIN = 1e-9;

  private final Point[] cities;
  private final int[] tour;

  private ShortTour(Point[] cities) {
    this.cities = cities;
    this.tour = IntStream.range(0, cities.length).toArray();
  }

  /** The index of each city once, in the order of the visits. */
  public static int[] of(Point[] cities) {
    ShortTour search = new ShortTour(cities);
    search.goToTheNearest();
    boolean shortened = true;
    while (shortened) {
      shortened = search.sweep();
    }
    return search.tour;
  }

  private void goToTheNearest() {
    for (int next = 1; next < tour.length; next++) {
      for (int other = next + 1; other < tour.length; other++) {
        if (gap(next - 1, other) < gap(next - 1, next)) {
          swap(next, other);
        }
      }
    }
  }

  /** Reversing the stops from i + 1 to j changes just two legs of the trip. */
  private boolean sweep() {
    boolean shortened = false;
    for (int i = 0; i < tour.length; i++) {
      for (int j = i + 2; j < tour.length; j++) {
        double legs = gap(i, i + 1) + gap(j, j + 1);
        if (gap(i, j) + gap(i + 1, j + 1) < legs * (1 - LEAST_GAIN)) {
          for (int from = i + 1, to = j; from < to; from++, to--) {
            swap(from, to);
          }
          shortened = true;
        }
      }
    }
    return shortened;
  }

  /** The distance between two stops. The one after the last is the first. */
  private double gap(int i, int j) {
    return cities[tour[i]].distanceTo(cities[tour[j % tour.length]]);
  }

  private void swap(int i, int j) {
    int city = tour[i];
    tour[i] = tour[j];
    tour[j] = city;
  }
}
