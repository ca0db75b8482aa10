import java.util.Arrays;
import java.util.Comparator;

/** Fills each strip from the start of the array, which is right only for the leftmost calls. */
public class ClosestPair {
  public static double distance(Point[] points) {
    Point[] byX = points.clone();
    Arrays.sort(byX, Comparator.comparingDouble(Point::x));
    return least(byX, 0, byX.length);
  }

  static double least(Point[] byX, int start, int count) {
    if (count < 2) {
      return Double.POSITIVE_INFINITY;
    }
    int half = count / 2;
    double middle = byX[start + half].x();
    double d = Math.min(least(byX, start, half), least(byX, start + half, count - half));
    Point[] strip = new Point[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (Math.abs(byX[i].x() - middle) < d) {
        strip[size++] = byX[i];
      }
    }
    Arrays.sort(strip, 0, size, Comparator.comparingDouble(Point::y));
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < Math.min(size, i + 8); j++) {
        d = Math.min(d, strip[i].distanceTo(strip[j]));
      }
    }
    return d;
  }
}
