package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The own work of calls of several sizes, ascending. */
record OwnWorkSeries(List<Point> points) {
  /** Less than this rise for each doubling, as a part of the whole, is not taken for a log. */
  private static final double LEAST_RISE = 0.008;

  /** A ragged series may drift this much for each doubling and still be level. */
  private static final double MOST_DRIFT = 0.035;

  /**
   * The cost of a call.
   *
   * @param library the part of its own work that is the price of library calls
   * @param total its own work and that of all the calls below it
   */
  record Point(double size, double work, double library, double total) {}

  /** A least-squares line; {@code fit} is the part of the variance that it explains. */
  private record Line(double slope, double fit) {}

  static double exponent(double fromSize, double fromWork, double toSize, double toWork) {
    return Math.log(Math.max(1, toWork) / Math.max(1, fromWork)) / Math.log(toSize / fromSize);
  }

  int size() {
    return points.size();
  }

  Point last() {
    return points.get(size() - 1);
  }

  OwnWorkSeries top(int count) {
    return new OwnWorkSeries(points.subList(Math.max(0, size() - count), size()));
  }

  OwnWorkSeries withoutLast() {
    return new OwnWorkSeries(points.subList(0, size() - 1));
  }

  /** The points from this size up, or the top two if there are fewer. */
  OwnWorkSeries from(double size) {
    return top(Math.max(2, (int) points.stream().filter(point -> point.size >= size).count()));
  }

  /** The median slope between any two points on logarithmic axes, which one stray cannot move. */
  double exponent() {
    List<Double> slopes = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      for (Point to : points.subList(i + 1, size())) {
        slopes.add(exponent(points.get(i).size, points.get(i).work, to.size, to.work));
      }
    }
    slopes.sort(null);
    return (slopes.get((slopes.size() - 1) / 2) + slopes.get(slopes.size() / 2)) / 2;
  }

  /** The exponent of the last two increases, which ignores a fixed overhead; NaN if none shows. */
  double exponentOfIncrease() {
    if (size() < 3) {
      return Double.NaN;
    }
    Point low = points.get(size() - 3);
    Point middle = points.get(size() - 2);
    double first = (middle.work - low.work) / (middle.size - low.size);
    double second = (last().work - middle.work) / (last().size - middle.size);
    return 1 + 2 * Math.log(second / first) / Math.log(last().size / low.size);
  }

  /** Whether part / size^exponent gains the same amount with each doubling, as a log does. */
  boolean risesLikeLog(ToDoubleFunction<Point> part, int exponent) {
    if (size() < 3) {
      return false;
    }
    Line whole = line(part, exponent);
    double lately = top(Math.max(2, size() / 2 + 1)).line(part, exponent).slope;
    return whole.slope >= LEAST_RISE * scaled(part, last(), exponent)
        && whole.fit >= 0.9
        && lately >= 0.6 * whole.slope;
  }

  /** Whether work / size^exponent has stopped rising, or only wanders. */
  boolean isLevel(int exponent) {
    double height = scaled(Point::work, last(), exponent);
    Line whole = line(Point::work, exponent);
    return whole.slope < LEAST_RISE * height
        || top(3).line(Point::work, exponent).slope < LEAST_RISE * height
        || (whole.fit < 0.7 && whole.slope < MOST_DRIFT * height);
  }

  private static double scaled(ToDoubleFunction<Point> part, Point point, int exponent) {
    return part.applyAsDouble(point) / Math.pow(point.size, exponent);
  }

  private Line line(ToDoubleFunction<Point> part, int exponent) {
    double meanX = 0;
    double meanY = 0;
    for (Point point : points) {
      meanX += lg(point.size) / size();
      meanY += scaled(part, point, exponent) / size();
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Point point : points) {
      double x = lg(point.size) - meanX;
      double y = scaled(part, point, exponent) - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    return xx == 0 || yy == 0 ? new Line(0, 0) : new Line(xy / xx, xy * xy / (xx * yy));
  }

  static double lg(double value) {
    return Math.log(value) / Math.log(2);
  }
}
