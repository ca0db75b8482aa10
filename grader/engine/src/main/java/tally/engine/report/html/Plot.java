package tally.engine.report.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.util.Amounts;

/**
 * A log-log plot of one metric of one check.
 *
 * @param families each input family's rungs, ascending
 * @param worst the family that the check explains, or else the one on which the student's count
 *     pulls away from the reference's fastest
 * @param bounded the worst family's counts beside their bound, if they have one
 */
record Plot(
    String check,
    List<List<Measurement>> families,
    List<Measurement> worst,
    @Nullable GrowthTarget target,
    @Nullable CountsOverBound bounded,
    LogAxis x,
    LogAxis y,
    @Nullable RatioPlot ratio) {
  static final String STEPS = "steps";
  static final int WIDTH = 420;
  static final int HEIGHT = 270;
  static final int LEFT = 48;
  static final int RIGHT = 412;
  static final int TOP = 10;
  static final int BOTTOM = 230;
  private static final int INSET = 22;
  private static final int LIMIT_REACH = 10;
  private static final int TICK_ROOM = 50;
  private static final int MOST_ROWS = 10;

  /** A rung in the table, with how many times its counts are those of the rung before. */
  record Row(Measurement rung, String ownFactor, String referenceFactor) {}

  static List<Plot> of(CheckResult check) {
    Map<String, Map<String, SortedMap<Integer, Measurement>>> byMetric = new LinkedHashMap<>();
    for (Measurement rung : check.measurements()) {
      if (rung.n() > 0) {
        byMetric
            .computeIfAbsent(rung.metric(), metric -> new LinkedHashMap<>())
            .computeIfAbsent(rung.family(), family -> new TreeMap<>())
            .merge(rung.n(), rung, (one, other) -> one.count() >= other.count() ? one : other);
      }
    }
    GrowthTarget target = check.profile() == null ? null : check.profile().target();
    // Every climb counts steps. Beside a metric that the check asked for, they are not the point.
    CountsOverBound bounded = check.profile() == null ? null : check.profile().overBound();
    String asked = bounded != null ? bounded.metric() : target == null ? "" : target.metric();
    if (byMetric.size() > 1 && !asked.equals(STEPS)) {
      byMetric.remove(STEPS);
    }
    String explained = explainedFamily(check.profile());
    List<Plot> plots = new ArrayList<>();
    byMetric.forEach(
        (metric, byFamily) -> {
          List<List<Measurement>> families =
              byFamily.values().stream()
                  .map(rungs -> List.copyOf(rungs.values()))
                  .filter(rungs -> rungs.size() > 1 || rungs.get(0).family().equals(explained))
                  .toList();
          List<Measurement> all = families.stream().flatMap(List::stream).toList();
          if (all.stream().anyMatch(rung -> rung.count() > 0)) {
            boolean aimed = target != null && target.metric().equals(metric);
            plots.add(of(check, families, aimed ? target : null));
          }
        });
    return plots;
  }

  private static Plot of(
      CheckResult check, List<List<Measurement>> all, @Nullable GrowthTarget target) {
    String explained = explainedFamily(check.profile());
    List<Measurement> worst =
        all.stream()
            .filter(rungs -> rungs.get(0).family().equals(explained))
            .findFirst()
            .or(() -> all.stream().max(Comparator.comparingDouble(Plot::divergence)))
            .orElseThrow();
    CountsOverBound bounded =
        Optional.ofNullable(check.profile())
            .map(Profile::overBound)
            .filter(
                it -> it.metric().equals(worst.get(0).metric()) && it.family().equals(explained))
            .orElse(null);
    // The statement's own sizes differ from family to family, so one axis cannot serve them all.
    boolean inOwnSizes = bounded != null && !bounded.sizeNames().isEmpty();
    List<List<Measurement>> families = inOwnSizes ? List.of(worst) : all;
    LongStream limits =
        bounded == null || !bounded.isLimit()
            ? LongStream.empty()
            : bounded.points().stream().mapToLong(point -> Math.round(point.bound()));
    LongSummaryStatistics sizes =
        families.stream().flatMap(List::stream).mapToLong(Measurement::n).summaryStatistics();
    LongSummaryStatistics counts =
        LongStream.concat(
                families.stream().flatMap(List::stream).mapToLong(Measurement::count),
                LongStream.concat(worst.stream().mapToLong(Measurement::referenceCount), limits))
            .map(count -> Math.max(1, count))
            .summaryStatistics();
    double spread = sizes.getMin() == sizes.getMax() ? 2 : 1;
    LogAxis x =
        new LogAxis(sizes.getMin() / spread, sizes.getMax() * spread, LEFT + INSET, RIGHT - INSET);
    return new Plot(
        check.name(),
        families,
        worst,
        target,
        bounded,
        x,
        LogAxis.decades((double) counts.getMin(), (double) counts.getMax(), BOTTOM, TOP),
        RatioPlot.of(bounded, check.complexity(), x));
  }

  private static @Nullable String explainedFamily(@Nullable Profile profile) {
    if (profile != null && profile.overBound() != null) {
      return profile.overBound().family();
    }
    return profile == null || profile.recursion() == null ? null : profile.recursion().family();
  }

  /** How much steeper than the reference's the top rungs are; the lead breaks a tie. */
  private static double divergence(List<Measurement> rungs) {
    Measurement top = rungs.get(rungs.size() - 1);
    Measurement base = judgedFrom(rungs);
    double slope = Math.log(lead(top) / lead(base)) / Math.log((double) top.n() / base.n());
    return slope + Math.log(lead(top)) / 100;
  }

  private static double lead(Measurement rung) {
    return (rung.count() + 1.0) / (rung.referenceCount() + 1.0);
  }

  private static Measurement judgedFrom(List<Measurement> rungs) {
    return rungs.get(Math.max(0, rungs.size() - 3));
  }

  Measurement top() {
    return worst.get(worst.size() - 1);
  }

  String metric() {
    return top().metric().equals("probes") ? "counted calls" : top().metric().replace('-', ' ');
  }

  String summary() {
    return "At %s on “%s” inputs: yours %s %s, the reference %s%s."
        .formatted(
            IntStream.range(0, sizeNames().size())
                .mapToObj(i -> sizeNames().get(i) + " = " + Amounts.exact(sizes(top().n()).get(i)))
                .collect(Collectors.joining(", ")),
            top().family(),
            Amounts.of(top().count()),
            metric(),
            Amounts.of(top().referenceCount()),
            limits().isEmpty()
                ? ""
                : ", the limit "
                    + Amounts.of(Math.round(limits().get(limits().size() - 1).bound())));
  }

  /** The sizes that the statement speaks of. The first is on the axis. */
  List<String> sizeNames() {
    return bounded == null || bounded.sizeNames().isEmpty() ? List.of("n") : bounded.sizeNames();
  }

  /** Their values on the rung of size n. */
  List<Long> sizes(int n) {
    return Stream.ofNullable(bounded)
        .flatMap(it -> it.points().stream())
        .filter(point -> point.n() == n && !point.sizes().isEmpty())
        .map(CountsOverBound.Point::sizes)
        .findFirst()
        .orElse(List.of((long) n));
  }

  /** The stated limit at each size, where one was broken. */
  List<CountsOverBound.Point> limits() {
    return bounded != null && bounded.isLimit() ? bounded.points() : List.of();
  }

  /** A line through the limits, which has some length even if there is just one. */
  String limitLine() {
    return limits().stream()
        .flatMap(
            point ->
                Stream.of(-LIMIT_REACH, LIMIT_REACH)
                    .map(
                        side ->
                            LogAxis.coordinate(x.place(point.n()) + side)
                                + ","
                                + height(Math.round(point.bound()))))
        .collect(Collectors.joining(" "));
  }

  /** What the band of the target stands for. */
  static String key(GrowthTarget growth) {
    return growth.exponent() == 0 && growth.logs() == 0
        ? "constant"
        : "the slope of " + growth.text();
  }

  /** The top rungs, which are the ones judged. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>(List.of(new Row(worst.get(0), "", "")));
    for (int i = 1; i < worst.size(); i++) {
      Measurement rung = worst.get(i);
      Measurement before = worst.get(i - 1);
      rows.add(
          new Row(
              rung,
              factor(before.count(), rung.count()),
              factor(before.referenceCount(), rung.referenceCount())));
    }
    return rows.subList(Math.max(0, rows.size() - MOST_ROWS), rows.size());
  }

  private static String factor(long before, long after) {
    return before <= 0 ? "" : "×" + BigDecimal.valueOf(Math.round(100.0 * after / before), 2);
  }

  List<LogAxis.Tick> sizeTicks() {
    List<LogAxis.Tick> ticks = new ArrayList<>();
    double free = Double.NEGATIVE_INFINITY;
    for (int n :
        families.stream().flatMap(List::stream).mapToInt(Measurement::n).sorted().toArray()) {
      if (x.place(n) >= free) {
        ticks.add(new LogAxis.Tick(x.at(n), Amounts.of(sizes(n).get(0))));
        free = x.place(n) + TICK_ROOM;
      }
    }
    return ticks;
  }

  String height(long count) {
    return y.at((double) Math.max(1, count));
  }

  String ownLine(List<Measurement> rungs) {
    return line(rungs, rung -> (double) Math.max(1, rung.count()));
  }

  String referenceLine() {
    return line(worst, rung -> (double) Math.max(1, rung.referenceCount()));
  }

  /** Only slopes are judged, so the target goes through the student's count near the top. */
  String targetLine(GrowthTarget growth) {
    Measurement base = judgedFrom(worst);
    double scale = Math.max(1, base.count()) / value(growth, base.n());
    return line(worst, rung -> scale * value(growth, rung.n()));
  }

  private static double value(GrowthTarget growth, int n) {
    double lg = Math.max(1, Math.log(n) / Math.log(2));
    return Math.pow(n, growth.exponent()) * Math.pow(lg, growth.logs());
  }

  private String line(List<Measurement> rungs, ToDoubleFunction<Measurement> value) {
    return rungs.stream()
        .map(rung -> x.at(rung.n()) + "," + y.at(value.applyAsDouble(rung)))
        .collect(Collectors.joining(" "));
  }
}
