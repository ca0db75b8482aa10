package tally.worker.recurrence;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;
import tally.worker.growth.Slope;

/** The own work of calls of several sizes, ascending, and the estimate of its order. */
final class OwnWorkSeries {
  /** Below this size, fixed overheads hide the trend. */
  private static final int LEAST_SIZE = 16;

  private static final int MOST_SIZES = 8;

  private final List<Point> points;
  private @Nullable OrderEstimate work;
  private @Nullable OrderEstimate library;

  /**
   * The cost of a call.
   *
   * @param library the part of its own work that is the price of library calls
   * @param total its own work and that of all the calls below it
   */
  record Point(double size, double work, double library, double total) {}

  OwnWorkSeries(List<Point> points) {
    this.points = points;
  }

  /** The slope from one cost to another on log-log axes. */
  static double exponent(double fromSize, double fromWork, double toSize, double toWork) {
    List<CountsAtSize> two =
        List.of(CountsAtSize.of(fromSize, fromWork), CountsAtSize.of(toSize, toWork));
    return Slope.atTop(two, Rate.CONSTANT).value();
  }

  List<Point> points() {
    return points;
  }

  int size() {
    return points.size();
  }

  Point last() {
    return points.get(size() - 1);
  }

  /** The slope of the own work over the largest sizes. It needs only two of them. */
  double slope() {
    return Slope.atTop(counts(Point::work), Rate.CONSTANT).value();
  }

  /** The chance that the own work has such an order; 0 on too few sizes to tell. */
  double chanceOf(Predicate<Rate> order) {
    if (work == null) {
      work = OrderEstimate.of(counts(Point::work));
    }
    return work.chanceOf(order);
  }

  /** The same for the price of library calls alone. */
  double libraryChanceOf(Predicate<Rate> order) {
    if (library == null) {
      library = OrderEstimate.of(counts(Point::library));
    }
    return library.chanceOf(order);
  }

  private List<CountsAtSize> counts(ToDoubleFunction<Point> part) {
    long large = points.stream().filter(point -> point.size >= LEAST_SIZE).count();
    return points.stream()
        .skip(Math.max(0, size() - Math.max(2, Math.min(MOST_SIZES, large))))
        .map(point -> CountsAtSize.of(point.size, part.applyAsDouble(point)))
        .toList();
  }
}
