public class ShortTour {
  public static int[] of(Point[] cities) {
    int n = cities.length;
    int[] tour = new int[n];
    for (int i = 0; i < n; i++) tour[i] = i;
    for (boolean better = true; better; ) {
      better = false;
      for (int i = 0; i < n - 1; i++) {
        for (int j = i + 2; j < n; j++) {
          double now = gap(cities, tour, i, i + 1) + gap(cities, tour, j, j + 1);
          if (gap(cities, tour, i, j) + gap(cities, tour, i + 1, j + 1) < now - 1e-7) {
            reverse(tour, i + 1, j);
            better = true;
          }
        }
      }
    }
    return tour;
  }

  static double gap(Point[] cities, int[] tour, int i, int j) {
    return cities[tour[i % tour.length]].distanceTo(cities[tour[j % tour.length]]);
  }

  static void reverse(int[] tour, int from, int to) {
    for (; from < to; from++, to--) {
      int city = tour[from];
      tour[from] = tour[to];
      tour[to] = city;
    }
  }
}
