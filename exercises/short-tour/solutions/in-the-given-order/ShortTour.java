public class ShortTour {
  public static int[] of(Point[] cities) {
    int n = cities.length;
    int[] tour = new int[n];
    for (int i = 0; i < n; i++) tour[i] = i;
    return tour;
  }
}
