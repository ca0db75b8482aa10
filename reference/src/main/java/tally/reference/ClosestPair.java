package tally.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleBiFunction;

/**
 * Finds the least distance between points in the plane, by halving at the median x.
 *
 * <p>If δ is the least distance within either half, a closer pair must straddle the dividing line
 * and lie within δ of it. A δ by 2δ box of that strip holds at most eight points, so each meets at
 * most the next seven in order of y: D(n) ≤ 2D(n/2) + 7n distances. Each call leaves its points
 * sorted by y, so that its caller merges and need not sort. That makes Θ(n log n) steps in all,
 * with one buffer of n slots.
 */
public final class ClosestPair {
  private static final int NEIGHBOURS = 7;
  private static final Comparator<Point> BY_Y = Comparator.comparingDouble(Point::y);

  private final Point[] points;
  private final Point[] buffer;
  private final ToDoubleBiFunction<Point, Point> ruler;

  private ClosestPair(Point[] points, ToDoubleBiFunction<Point, Point> ruler) {
    this.points = points;
    this.buffer = new Point[points.length];
    this.ruler = ruler;
  }

  /** The least distance, or positive infinity for fewer than two points. Reorders the points. */
  public static double distance(Point[] points) {
    return measuredBy(Point::distanceTo, points);
  }

  /** Takes every Euclidean distance through {@code ruler}, which can count them. */
  static double measuredBy(ToDoubleBiFunction<Point, Point> ruler, Point[] points) {
    Arrays.sort(points, Comparator.comparingDouble(Point::x));
    return new ClosestPair(points, ruler).closest(0, points.length);
  }

  /** Takes points[from, to) sorted by x, and leaves them sorted by y. */
  private double closest(int from, int to) {
    if (to - from < 2) {
      return Double.POSITIVE_INFINITY;
    }
    int middle = (from + to) >>> 1;
    double line = points[middle].x();
    double delta = Math.min(closest(from, middle), closest(middle, to));
    MergeSort.merge(points, buffer, from, middle, to, BY_Y);
    return closestInStrip(from, to, line, delta);
  }

  private double closestInStrip(int from, int to, double line, double delta) {
    int size = 0;
    for (int i = from; i < to; i++) {
      if (Math.abs(points[i].x() - line) < delta) {
        buffer[size++] = points[i];
      }
    }
    double least = delta;
    for (int i = 0; i < size; i++) {
      int end = Math.min(size, i + 1 + NEIGHBOURS);
      for (int j = i + 1; j < end && buffer[j].y() - buffer[i].y() < least; j++) {
        least = Math.min(least, ruler.applyAsDouble(buffer[i], buffer[j]));
      }
    }
    return least;
  }
}
