import java.util.Arrays;
import java.util.Comparator;

public class ClosestPair {
  public static double distance(Point[] points) {
    return Math.min(
        amongNeighbours(points, Comparator.comparingDouble(Point::x)),
        amongNeighbours(points, Comparator.comparingDouble(Point::y)));
  }

  private static double amongNeighbours(Point[] points, Comparator<Point> order) {
    Arrays.sort(points, order);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      for (int j = i + 1; j < points.length && j <= i + 40; j++) {
        least = Math.min(least, points[i].distanceTo(points[j]));
      }
    }
    return least;
  }
}
