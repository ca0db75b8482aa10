package tally.engine.report.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.CountsOverBound.Point;
import tally.protocol.util.Amounts;

/**
 * A plot of a count divided by its bound, on a plain vertical axis. A further log n is a straight
 * climb here, while log-log axes all but hide it.
 */
record RatioPlot(
    CountsOverBound counts, @Nullable Complexity complexity, LogAxis x, double step, int steps) {
  static final int HEIGHT = 190;
  static final int BOTTOM = 150;
  private static final int MOST_TICKS = 5;
  private static final int MOST_ROWS = 7;

  /** Null unless counts of two sizes or more were held to an order of growth above the constant. */
  static @Nullable RatioPlot of(
      @Nullable CountsOverBound counts, @Nullable Complexity complexity, LogAxis x) {
    if (counts == null
        || counts.isLimit()
        || counts.points().stream().map(Point::bound).distinct().count() < 2) {
      return null;
    }
    double most = counts.points().stream().mapToDouble(RatioPlot::ratio).max().orElseThrow();
    if (most <= 0) {
      return null;
    }
    double step = roundStep(most);
    return new RatioPlot(counts, complexity, x, step, (int) Math.ceil(most / step));
  }

  /** The least of 1, 2 or 5 times a power of ten whose few multiples reach the value. */
  private static double roundStep(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most / MOST_TICKS)));
    for (int digit : new int[] {1, 2, 5}) {
      if (digit * power * MOST_TICKS >= most) {
        return digit * power;
      }
    }
    return 10 * power;
  }

  private static double ratio(Point point) {
    return point.count() / Math.max(1, point.bound());
  }

  String summary() {
    return (complexity == null ? "" : "Yours is " + complexity.text() + ". ")
        + "Here your count on “%s” inputs is divided by %s. A line that levels off or falls meets the bound. One that keeps climbing does not."
            .formatted(counts.family(), counts.bound());
  }

  List<LogAxis.Tick> ticks() {
    List<LogAxis.Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      ticks.add(new LogAxis.Tick(height(i * step), label(i * step)));
    }
    return ticks;
  }

  String height(Point point) {
    return height(ratio(point));
  }

  private String height(double ratio) {
    return LogAxis.coordinate(BOTTOM - (BOTTOM - Plot.TOP) * ratio / (steps * step));
  }

  String line() {
    return counts.points().stream()
        .map(point -> x.at(point.n()) + "," + height(point))
        .collect(Collectors.joining(" "));
  }

  List<Point> rows() {
    List<Point> points = counts.points();
    return points.subList(Math.max(0, points.size() - MOST_ROWS), points.size());
  }

  String shown(Point point) {
    return rounded(ratio(point));
  }

  /** The margin has room for five characters. */
  private static String label(double tick) {
    return tick >= 10_000 && tick < 1_000_000 ? rounded(tick / 1000) + " k" : rounded(tick);
  }

  private static String rounded(double value) {
    return value >= 1000
        ? Amounts.of(Math.round(value))
        : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
