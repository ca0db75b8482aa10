package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;

/** Finds the line that grows too fast: the costliest of those with the highest order of growth. */
public final class HotLineFinder {
  /** A line with less of the steps than this is not why the total grows too fast. */
  private static final double LEAST_SHARE = 0.005;

  /** Below this share a line must cost n lg n: a rare branch can grow like n², but not past n. */
  private static final double SMALL_SHARE = 0.03;

  private static final double SURE = 0.9;
  private static final int MOST_RUNGS = 8;

  private final List<Rung> rungs;
  private final Rung earlier;
  private final Rung top;
  private final String earlierSize;
  private final String topSize;
  private final Map<Location, OrderEstimate> estimates = new HashMap<>();

  private HotLineFinder(List<Rung> rungs, IntFunction<String> sizes) {
    this.earlierSize = sizes.apply(Math.max(0, rungs.size() - 3));
    this.topSize = sizes.apply(rungs.size() - 1);
    this.rungs = rungs.subList(Math.max(0, rungs.size() - MOST_RUNGS), rungs.size());
    this.earlier = rungs.get(Math.max(0, rungs.size() - 3));
    this.top = rungs.get(rungs.size() - 1);
  }

  /**
   * Takes one family's rungs, ascending. Null when no submitted line took any steps.
   *
   * @param sizes words the size of a rung, by its index
   */
  public static @Nullable HotLineFinding describe(List<Rung> rungs, IntFunction<String> sizes) {
    return rungs.isEmpty() ? null : new HotLineFinder(rungs, sizes).describe();
  }

  private @Nullable HotLineFinding describe() {
    List<LineSteps> lines =
        top.reading().lines().stream()
            .sorted(Comparator.comparingLong(LineSteps::steps).reversed())
            .toList();
    if (lines.isEmpty()) {
      return null;
    }
    List<LineSteps> large = lines.stream().filter(this::matters).toList();
    LineSteps fastest = lines.get(0);
    for (LineSteps line : large) {
      fastest = outgrows(line, fastest) ? line : fastest;
    }
    LineSteps blamed = printAmong(large, fastest);
    return new HotLineFinding(blamed.location(), sentence(blamed, !blamed.equals(lines.get(0))));
  }

  /** The costliest print, if prints are most of the lines that grow like the fastest. */
  private LineSteps printAmong(List<LineSteps> lines, LineSteps fastest) {
    if (lines.stream().noneMatch(this::prints)) {
      return fastest;
    }
    List<LineSteps> fast = lines.stream().filter(line -> !outgrows(fastest, line)).toList();
    List<LineSteps> prints = fast.stream().filter(this::prints).toList();
    double printing = prints.stream().mapToDouble(this::share).sum();
    return printing > fast.stream().mapToDouble(this::share).sum() / 2 ? prints.get(0) : fastest;
  }

  private boolean matters(LineSteps line) {
    return share(line) >= SMALL_SHARE
        || (share(line) >= LEAST_SHARE && line.steps() >= top.n() * Rate.lg(top.n()));
  }

  /** Whether a line is gaining on another, and surely has a higher order. */
  private boolean outgrows(LineSteps line, LineSteps other) {
    if ((double) line.steps() * steps(earlier, other)
        <= 1.02 * other.steps() * steps(earlier, line)) {
      return false;
    }
    Rate order = estimate(other).likeliest();
    return order != null && estimate(line).chanceAbove(order) >= SURE;
  }

  private OrderEstimate estimate(LineSteps line) {
    return estimates.computeIfAbsent(
        line.location(),
        unused -> {
          List<CountsAtSize> series = new ArrayList<>();
          for (Rung rung : rungs) {
            long steps = steps(rung, line);
            if (steps == 0) {
              series.clear();
            } else {
              series.add(CountsAtSize.of(rung.n(), (double) steps));
            }
          }
          return OrderEstimate.of(series);
        });
  }

  private String sentence(LineSteps line, boolean outgrowsACostlierLine) {
    String share = percent(share(line)) + " of the steps at " + topSize;
    if (prints(line)) {
      return "%s looks like a leftover debugging print: it takes %s. Printing counts as work, so remove it."
          .formatted(line.location(), share);
    }
    LineCause cause = LineCause.of(top.reading(), line.location());
    String where = line.location() + cause.inCall() + ": " + share;
    double before = steps(earlier, line) / (double) Math.max(1, earlier.reading().counts().steps());
    boolean gains = outgrowsACostlierLine || (before > 0 && share(line) >= before + 0.02);
    String rise =
        percent(before).equals(percent(share(line)))
            ? ""
            : ", up from " + percent(before) + " at " + earlierSize;
    return (gains ? "The work grows fastest at " + where + rise : "The most work is at " + where)
        + "."
        + cause.advice();
  }

  private boolean prints(LineSteps line) {
    return top.reading().printing().contains(line.location());
  }

  private double share(LineSteps line) {
    return line.steps() / (double) Math.max(1, top.reading().counts().steps());
  }

  private static long steps(Rung rung, LineSteps line) {
    return rung.reading().lines().stream()
        .filter(same -> same.location().equals(line.location()))
        .mapToLong(LineSteps::steps)
        .sum();
  }

  private static String percent(double share) {
    return share < 0.005 ? "under 1%" : Math.min(100, Math.round(share * 100)) + "%";
  }
}
