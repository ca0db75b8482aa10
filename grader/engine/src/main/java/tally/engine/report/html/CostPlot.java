package tally.engine.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.model.MethodCost;
import tally.engine.report.summary.CostFacts;
import tally.protocol.job.Survey;
import tally.protocol.util.Amounts;

/** A log-log plot of counts that have no reference: one method's families, or several methods. */
record CostPlot(String unit, List<Line> lines, LogAxis x, LogAxis y) {
  private static final List<String> TONES = List.of("own", "bad", "good", "part", "fault", "none");
  private static final int MOST_TICKS = 7;

  record Line(String label, Survey.Curve curve, String tone) {}

  /** Time and memory, each at worst and on random input. */
  static List<CostPlot> of(Survey.Found found) {
    List<CostPlot> plots = new ArrayList<>();
    for (Survey.Orders orders : List.of(found.time(), found.memory())) {
      List<Survey.Curve> curves =
          Stream.of(orders.worst(), orders.random())
              .filter(Objects::nonNull)
              .filter(curve -> curve.metric().equals(orders.worst().metric()))
              .distinct()
              .toList();
      plot(curves, curves.stream().map(it -> "“" + it.family() + "”").toList(), plots);
    }
    return plots;
  }

  /** The steps of each method on its own worst family. */
  static List<CostPlot> comparing(List<MethodCost> methods) {
    List<MethodCost> measured = methods.stream().filter(it -> it.found() != null).toList();
    Function<MethodCost, Survey.Curve> worst =
        it -> Objects.requireNonNull(it.found()).time().worst();
    List<CostPlot> plots = new ArrayList<>();
    plot(
        measured.stream().map(worst).toList(),
        measured.stream().map(CostFacts::title).toList(),
        plots);
    return plots;
  }

  private static void plot(List<Survey.Curve> curves, List<String> labels, List<CostPlot> into) {
    LongSummaryStatistics sizes = spread(curves, Survey.Point::n);
    LongSummaryStatistics counts = spread(curves, point -> Math.max(1, point.count()));
    if (sizes.getMin() >= sizes.getMax()) {
      return;
    }
    List<Line> lines = new ArrayList<>();
    for (Survey.Curve curve : curves) {
      String label = labels.get(lines.size()) + ": " + CostFacts.order(curve);
      lines.add(new Line(label, curve, TONES.get(lines.size() % TONES.size())));
    }
    into.add(
        new CostPlot(
            curves.get(0).metric().replace("depth", "nested calls"),
            lines,
            new LogAxis(
                (double) sizes.getMin(), (double) sizes.getMax(), Plot.LEFT + 22, Plot.RIGHT - 22),
            LogAxis.decades(
                (double) counts.getMin(), (double) counts.getMax(), Plot.BOTTOM, Plot.TOP)));
  }

  private static LongSummaryStatistics spread(
      List<Survey.Curve> curves, ToLongFunction<Survey.Point> value) {
    return curves.stream().flatMap(it -> it.points().stream()).mapToLong(value).summaryStatistics();
  }

  List<LogAxis.Tick> sizeTicks() {
    long factor = 2L << (int) (Math.log(x.high() / x.low()) / Math.log(2) / MOST_TICKS);
    return Stream.iterate((long) x.low(), n -> n <= x.high(), n -> n * factor)
        .map(n -> new LogAxis.Tick(x.at((double) n), Amounts.of(n)))
        .toList();
  }

  String height(Survey.Point point) {
    return y.at((double) Math.max(1, point.count()));
  }

  String points(Line line) {
    return line.curve().points().stream()
        .map(point -> x.at(point.n()) + "," + height(point))
        .collect(Collectors.joining(" "));
  }
}
