package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import tally.worker.recurrence.OwnWorkSeries.Point;

/**
 * How the work that a call does itself grows. There are two witnesses, which must agree: the
 * outermost call from rung to rung, and the top rung's calls from level to level.
 */
final class OwnWork {
  private static final double TOLERANCE = 0.25;

  /** Below this size, fixed overheads hide the trend. */
  private static final int LEAST_SIZE = 16;

  private final SplitEvidence shape;
  private final Map<Integer, List<Point>> callsByRung = new HashMap<>();
  private final OwnWorkSeries acrossRungs;
  private final OwnWorkSeries downLevels;

  OwnWork(SplitEvidence shape) {
    this.shape = shape;
    acrossRungs = acrossRungs();
    // A chain that loses an item a call is as long as n, so its top levels are all one size.
    downLevels = shape.split() instanceof Split.Subtractive ? acrossRungs : byLevel(shape.top());
  }

  Optional<GrowthOrder> fit() {
    if (acrossRungs.size() < 2 || downLevels.size() < 2) {
      return Optional.empty();
    }
    OwnWorkSeries rungs = acrossRungs.from(LEAST_SIZE).top(6);
    OwnWorkSeries levels = downLevels.from(LEAST_SIZE).top(8);
    // One call on each level costs what the bits of its n happen to make it.
    boolean chain = shape.split().calls() == 1;
    if (restsOnBigProducts() || (!chain && dependsOnWholeInput())) {
      return Optional.empty();
    } else if (isBounded() && !hasLog(rungs, levels, 0)) {
      return Optional.of(GrowthOrder.CONSTANT);
    } else if (shape.inBits() || (chain && dependsOnWholeInput())) {
      return Optional.empty();
    }
    int nearest = (int) Math.max(0, Math.round(rungs.top(4).exponent()));
    for (int exponent = nearest; exponent <= nearest + 1; exponent++) {
      if (near(rungs, exponent) && near(levels, exponent) && !bothCurveUp(exponent)) {
        if (hasLog(rungs, levels, exponent)) {
          return Optional.of(new GrowthOrder(exponent, 1));
        } else if (exponent > 0 && hasNoLog(rungs, levels, exponent)) {
          return Optional.of(new GrowthOrder(exponent, 0));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether both witnesses put the exponent clearly above this one, whole or not. */
  boolean clearlyAbove(double exponent) {
    return acrossRungs.size() >= 3
        && downLevels.size() >= 3
        && Math.min(acrossRungs.top(4).exponent(), downLevels.top(4).exponent()) > exponent + 0.35;
  }

  /** Whether both witnesses put the exponent clearly below this one. */
  boolean clearlyBelow(double exponent) {
    return acrossRungs.size() >= 3
        && downLevels.size() >= 3
        && Math.max(acrossRungs.top(4).exponent(), downLevels.top(4).exponent()) < exponent - 0.15;
  }

  private static boolean near(OwnWorkSeries series, int exponent) {
    double measured = series.top(4).exponent();
    return Math.abs(measured - exponent) <= TOLERANCE
        || (measured < exponent
            && measured > exponent - 2 * TOLERANCE
            && Math.abs(series.exponentOfIncrease() - exponent) <= TOLERANCE / 2);
  }

  /** A fixed overhead plus a higher power can pass through this exponent on its way up. */
  private boolean bothCurveUp(int exponent) {
    return !(shape.split() instanceof Split.Uneven)
        && acrossRungs.exponentOfIncrease() > exponent + 0.4
        && downLevels.exponentOfIncrease() > exponent + 0.4;
  }

  private static boolean hasLog(OwnWorkSeries rungs, OwnWorkSeries levels, int exponent) {
    return (levels.size() >= 4 && bothRise(rungs, levels, Point::work, exponent))
        || libraryHasLog(rungs, levels, exponent);
  }

  /** A library sort's log shows in its price even when a large linear term hides it in the sum. */
  private static boolean libraryHasLog(OwnWorkSeries rungs, OwnWorkSeries levels, int exponent) {
    return levels.size() >= 5
        && rungs.last().library() >= 0.01 * rungs.last().work()
        && bothRise(rungs, levels, Point::library, exponent);
  }

  private static boolean bothRise(
      OwnWorkSeries rungs, OwnWorkSeries levels, ToDoubleFunction<Point> part, int exponent) {
    return rungs.risesLikeLog(part, exponent) && levels.risesLikeLog(part, exponent);
  }

  private static boolean hasNoLog(OwnWorkSeries rungs, OwnWorkSeries levels, int exponent) {
    boolean rootIsSpecial = levels.size() > 3 && levels.withoutLast().isLevel(exponent);
    boolean tooFewToTell = levels.size() < 5 && bothRise(rungs, levels, Point::library, exponent);
    return (rungs.isLevel(exponent) || levels.isLevel(exponent) || rootIsSpecial) && !tooFewToTell;
  }

  /** Whether the large calls of all rungs do no more than the small ones. */
  private boolean isBounded() {
    List<Point> calls = new ArrayList<>();
    for (RungTree sample : shape.samples()) {
      calls.addAll(calls(sample));
    }
    double least = calls.stream().mapToDouble(Point::size).min().orElse(1);
    double most = calls.stream().mapToDouble(Point::size).max().orElse(1);
    double middle = Math.sqrt(least * most);
    double small = mostWork(calls, 0, middle);
    double firstRung = mostWork(calls(shape.samples().get(0)), 0, most);
    return most >= 4 * least
        && mostWork(calls, middle, most) <= 1.3 * small
        && mostWork(calls, 0, most) <= 2 * firstRung;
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
    if (shape.split() instanceof Split.Subtractive) {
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
          boolean sameDepth = shape.split() instanceof Split.Even && Math.abs(ratio - 1) < 0.01;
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
    OwnWorkSeries top = acrossRungs.top(2);
    Point low = top.points().get(0);
    Point high = top.last();
    return shape.top().bigProducts()
        && high.library() > 0.05 * high.work()
        && OwnWorkSeries.exponent(low.size(), low.library(), high.size(), high.library())
            > 1 + TOLERANCE;
  }

  private OwnWorkSeries acrossRungs() {
    Map<Double, Point> bySize = new TreeMap<>();
    for (RungTree sample : shape.samples()) {
      List<Point> calls = calls(sample);
      int count = shape.split() instanceof Split.Subtractive ? Math.min(32, sample.n() / 16) : 1;
      if (!calls.isEmpty()) {
        Point point = mean(calls.subList(0, Math.max(1, Math.min(count, calls.size()))));
        // Rungs that are padded to about one size are one point.
        bySize.keySet().removeIf(size -> size > point.size() / 1.3);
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
