package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tally.worker.growth.Rate;
import tally.worker.recurrence.OwnWorkSeries.Point;

/**
 * How the work that a call does itself grows. There are two witnesses, which must agree: the
 * outermost call from rung to rung, and the top rung's calls from level to level.
 */
final class OwnWork {
  private static final double TOLERANCE = 0.25;

  private static final double SAME_SIZE = 0.01;
  private static final double LEAST_RISE = 1.02;

  private static final double POSSIBLE = 0.1;
  private static final double EVEN = 0.5;
  private static final double LIKELY = 0.8;
  private static final double SURE = 0.9;

  /** One call's work depends on where its split fell, so several stand for an uneven rung. */
  private static final int UNEVEN_CALLS = 7;

  /** The same for a chain that loses an item a call, where each call may cost little or much. */
  private static final int CHAIN_CALLS = 128;

  private final SplitEvidence shape;
  private final Map<Integer, List<Point>> callsByRung = new HashMap<>();
  private final OwnWorkSeries acrossRungs;
  private final OwnWorkSeries downLevels;

  OwnWork(SplitEvidence shape) {
    this.shape = shape;
    acrossRungs = acrossRungs();
    // A chain that loses an item a call is as long as n, so its top levels are all one size.
    downLevels = shape.split().subtracts() ? acrossRungs : byLevel(shape.top());
  }

  Optional<Rate> fit() {
    if (acrossRungs.size() < 2 || downLevels.size() < 2) {
      return Optional.empty();
    }
    // One call on each level costs what the bits of its n happen to make it.
    boolean chain = shape.split().calls() == 1;
    if (restsOnBigProducts() || (!chain && dependsOnWholeInput())) {
      return Optional.empty();
    } else if (isBounded() && !hasLog(0)) {
      return reachesOutside() ? Optional.empty() : Optional.of(Rate.CONSTANT);
    } else if (shape.inBits()
        || shape.split() == Split.Irregular.LOSES_A_SHARE
        || (chain && dependsOnWholeInput())) {
      return Optional.empty();
    }
    int nearest = (int) Math.max(0, Math.round(acrossRungs.slope()));
    for (int exponent = nearest; exponent <= nearest + 1; exponent++) {
      if (hasPower(exponent) && hasLog(exponent)) {
        return Optional.of(new Rate(exponent, 1))
            .filter(it -> it.exponent() > 0 || !reachesOutside());
      } else if (exponent > 0 && hasPower(exponent) && hasNoLog(exponent)) {
        return Optional.of(new Rate(exponent, 0));
      }
    }
    return Optional.empty();
  }

  /**
   * Whether both witnesses put the order clearly above this one, whether or not it can be named.
   */
  boolean clearlyAbove(Rate bound) {
    return witnesses()
        .allMatch(it -> it.chanceOf(rate -> rate.exceeds(bound)) >= SplitEvidence.CERTAIN);
  }

  /** Whether both witnesses put the exponent clearly below this one. */
  boolean clearlyBelow(double exponent) {
    return witnesses()
        .allMatch(it -> it.chanceOf(rate -> rate.exponent() < exponent - TOLERANCE) >= SURE);
  }

  private Stream<OwnWorkSeries> witnesses() {
    return Stream.of(acrossRungs, downLevels);
  }

  /** Whether one witness finds this power and the other allows it. Two sizes have only a slope. */
  private boolean hasPower(int exponent) {
    Predicate<Rate> power = order(exponent, 0).or(order(exponent, 1));
    Predicate<OwnWorkSeries> near = it -> Math.abs(it.slope() - exponent) <= TOLERANCE;
    return witnesses().allMatch(near.or(it -> it.chanceOf(power) >= POSSIBLE))
        && (witnesses().anyMatch(it -> it.chanceOf(power) >= LIKELY) || witnesses().allMatch(near));
  }

  /** A library sort's log shows in its price even when a large linear term hides it in the sum. */
  private boolean hasLog(int exponent) {
    Predicate<Rate> log = order(exponent, 1);
    return isShown(it -> it.chanceOf(log), SURE) || isShown(it -> libraryChance(it, log), SURE);
  }

  private boolean hasNoLog(int exponent) {
    Predicate<Rate> plain = order(exponent, 0);
    Predicate<Rate> log = order(exponent, 1).or(order(exponent, 2));
    return acrossRungs.chanceOf(log) * downLevels.chanceOf(log)
            <= acrossRungs.chanceOf(plain) * downLevels.chanceOf(plain)
        && !isShown(it -> libraryChance(it, log), EVEN);
  }

  /** Whether both witnesses lean to something, and one gives it at least this chance. */
  private boolean isShown(ToDoubleFunction<OwnWorkSeries> chance, double least) {
    return witnesses().allMatch(it -> chance.applyAsDouble(it) >= EVEN)
        && witnesses().anyMatch(it -> chance.applyAsDouble(it) >= least);
  }

  private double libraryChance(OwnWorkSeries witness, Predicate<Rate> order) {
    Point top = acrossRungs.last();
    return top.library() >= 0.01 * top.work() ? witness.libraryChanceOf(order) : 0;
  }

  private static Predicate<Rate> order(int exponent, int logs) {
    return new Rate(exponent, logs)::isLike;
  }

  /** Whether the large calls of all rungs do no more than the small ones. */
  private boolean isBounded() {
    List<Point> calls = shape.samples().stream().flatMap(it -> calls(it).stream()).toList();
    double least = calls.stream().mapToDouble(Point::size).min().orElse(1);
    double most = calls.stream().mapToDouble(Point::size).max().orElse(1);
    double middle = Math.sqrt(least * most);
    double small = mostWork(calls, 0, middle);
    double firstRung = mostWork(calls(shape.samples().get(0)), 0, most);
    return most >= 4 * least
        && mostWork(calls, middle, most) <= 1.3 * small
        && mostWork(calls, 0, most) <= 2 * firstRung;
  }

  /**
   * Whether a small call costs a little more on each larger input, as when each leaf searches all
   * of it. Where the own work has no power of n, even a logarithm there changes the order.
   */
  private boolean reachesOutside() {
    // A chain has one call of each size, whose cost is luck. Its cheapest call is steady.
    double size = downLevels.points().get(0).size();
    ToDoubleFunction<RungTree> cost =
        shape.split().calls() == 1
            ? sample -> calls(sample).stream().mapToDouble(Point::work).min().orElse(0)
            : sample ->
                byLevel(sample).points().stream()
                    .filter(level -> Math.abs(level.size() / size - 1) < SAME_SIZE)
                    .mapToDouble(Point::total)
                    .sum();
    double[] costs = shape.samples().stream().mapToDouble(cost).filter(it -> it > 0).toArray();
    return costs.length >= 3
        && IntStream.range(costs.length - 2, costs.length)
            .allMatch(i -> costs[i] > LEAST_RISE * costs[i - 1]);
  }

  private static double mostWork(List<Point> calls, double above, double upTo) {
    double most = 0;
    for (Point call : calls) {
      most = call.size() > above && call.size() <= upTo ? Math.max(most, call.work()) : most;
    }
    return most;
  }

  /** Whether calls of one size cost more when the whole input is larger, so that no T(n) exists. */
  private boolean dependsOnWholeInput() {
    if (shape.split().subtracts()) {
      return false;
    }
    List<RungTree> samples = shape.samples();
    RungTree lower = samples.get(Math.max(0, samples.size() - 3));
    double allowed = Math.max(1.25, Math.pow((double) shape.top().n() / lower.n(), 0.3));
    List<Point> lowerLevels = byLevel(lower).points();

    boolean smallest = true;
    for (Point call : downLevels.points()) {
      for (Point same : lowerLevels) {
        double ratio = call.size() / same.size();
        if (ratio > 0.7 && ratio < 1.42) {
          double most = allowed * Math.max(1, Math.pow(ratio, 3));
          // Totals rise in stairs, one for each level, so they compare only at the very same size.
          boolean sameDepth =
              shape.split() instanceof Split.Even && Math.abs(ratio - 1) < SAME_SIZE;
          // Own work is steady only on the lowest level, where there are many calls to average.
          if ((sameDepth && call.total() > most * same.total())
              || (smallest && call.work() > most * same.work())) {
            return true;
          }
          smallest = false;
        }
      }
    }
    return false;
  }

  /** The price of a large product changes its exponent with size, so it is no lasting power. */
  private boolean restsOnBigProducts() {
    Point low = acrossRungs.points().get(acrossRungs.size() - 2);
    Point high = acrossRungs.last();
    return shape.top().bigProducts()
        && high.library() > 0.05 * high.work()
        && OwnWorkSeries.exponent(low.size(), low.library(), high.size(), high.library())
            > 1 + TOLERANCE;
  }

  private OwnWorkSeries acrossRungs() {
    Map<Double, Point> bySize = new TreeMap<>();
    for (RungTree sample : shape.samples()) {
      List<Point> calls = calls(sample);
      int count =
          shape.split().subtracts()
              ? Math.min(CHAIN_CALLS, sample.n() / 8)
              : shape.split() == Split.Irregular.UNEVEN ? UNEVEN_CALLS : 1;
      if (!calls.isEmpty()) {
        Point point = mean(calls.subList(0, Math.max(1, Math.min(count, calls.size()))));
        // Rungs that are padded to about one size are one point.
        bySize.keySet().removeIf(size -> size > point.size() / SplitEvidence.PADDING);
        bySize.put(point.size(), point);
      }
    }
    return new OwnWorkSeries(List.copyOf(bySize.values()));
  }

  /** One point for the calls of about each size. */
  private OwnWorkSeries byLevel(RungTree sample) {
    int base = shape.split() instanceof Split.Even even ? even.shrink() : 2;
    Map<Long, List<Point>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (Point call : calls(sample)) {
      long level = Math.round(Math.log(shape.rootSize(sample) / call.size()) / Math.log(base));
      groups.computeIfAbsent(level, unused -> new ArrayList<>()).add(call);
    }
    return new OwnWorkSeries(groups.values().stream().map(OwnWork::mean).toList());
  }

  /** The calls that recurse, from the top. */
  private List<Point> calls(RungTree sample) {
    return callsByRung.computeIfAbsent(sample.n(), unused -> gatherCalls(sample));
  }

  private List<Point> gatherCalls(RungTree sample) {
    List<Point> calls = new ArrayList<>();
    List<List<CallNode>> levels = sample.root().levels();
    for (int level = 0; level < levels.size(); level++) {
      for (CallNode call : levels.get(level)) {
        double size = shape.sizes().of(sample, call, level);
        if (call.recurses() && size >= 1) {
          calls.add(
              new Point(
                  size,
                  (double) call.ownSteps(),
                  (double) call.ownLibrarySteps(),
                  (double) call.steps()));
        }
      }
    }
    return calls;
  }

  private static Point mean(List<Point> points) {
    double size = 0;
    double work = 0;
    double library = 0;
    double total = 0;
    for (Point point : points) {
      size += point.size();
      work += point.work();
      library += point.library();
      total += point.total();
    }
    int count = points.size();
    return new Point(size / count, work / count, library / count, total / count);
  }
}
