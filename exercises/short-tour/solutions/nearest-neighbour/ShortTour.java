public class ShortTour {
  public static int[] of(Point[] cities) {
    int n = cities.length;
    int[] tour = new int[n];
    for (int i = 0; i < n; i++) tour[i] = i;
    for (int i = 1; i < n; i++) {
      int best = i;
      for (int j = i + 1; j < n; j++) {
        if (gap(cities, tour, i - 1, j) < gap(cities, tour, i - 1, best)) best = j;
      }
      int city = tour[best];
      tour[best] = tour[i];
      tour[i] = city;
    }
    return tour;
  }

  static double gap(Point[] cities, int[] tour, int i, int j) {
    return cities[tour[i % tour.length]].distanceTo(cities[tour[j % tour.length]]);
  }
}
