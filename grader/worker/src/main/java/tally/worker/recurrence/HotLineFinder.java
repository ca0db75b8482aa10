package tally.worker.recurrence;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.LineSteps;
import tally.protocol.util.Amounts;

/** Finds the line whose share of the steps grows fastest. */
public final class HotLineFinder {
  /** A line with less of the steps than this cannot be why the total grows too fast. */
  private static final double LEAST_SHARE = 0.03;

  /** Exponents this close are the same growth. */
  private static final double SAME_GROWTH = 0.15;

  private final Rung earlier;
  private final Rung top;

  private HotLineFinder(Rung earlier, Rung top) {
    this.earlier = earlier;
    this.top = top;
  }

  /** Takes one family's rungs, ascending. Null when no submitted line took any steps. */
  public static @Nullable HotLineFinding describe(List<Rung> rungs) {
    if (rungs.isEmpty()) {
      return null;
    }
    int last = rungs.size() - 1;
    return new HotLineFinder(rungs.get(Math.max(0, last - 2)), rungs.get(last)).describe();
  }

  private @Nullable HotLineFinding describe() {
    List<LineSteps> lines = top.reading().lines();
    List<LineSteps> large = lines.stream().filter(line -> share(line) >= LEAST_SHARE).toList();
    // A line that did not run earlier has no growth to measure.
    double fastest =
        large.stream().filter(line -> before(line) > 0).mapToDouble(this::growth).max().orElse(0);
    List<LineSteps> fast =
        large.stream()
            .filter(line -> before(line) == 0 || growth(line) >= fastest - SAME_GROWTH)
            .toList();
    List<LineSteps> prints = fast.stream().filter(this::prints).toList();
    double printing = prints.stream().mapToDouble(this::share).sum();
    boolean blamePrint = printing > fast.stream().mapToDouble(this::share).sum() / 2;
    return (blamePrint ? prints : fast.isEmpty() ? lines : fast)
        .stream()
            .max(Comparator.comparingLong(LineSteps::steps))
            .map(line -> new HotLineFinding(line.location(), sentence(line)))
            .orElse(null);
  }

  private String sentence(LineSteps line) {
    String share = percent(share(line)) + " of the steps at n = " + Amounts.of(top.n());
    if (prints(line)) {
      return line.location()
          + " looks like a leftover debugging print: it takes "
          + share
          + ". Printing counts as work, so remove it.";
    }
    String call = line.libraryCall() == null ? "" : ", in " + shown(line.libraryCall());
    double shareBefore = before(line) / (double) Math.max(1, earlier.reading().counts().steps());
    if (before(line) == 0 || share(line) < shareBefore + 0.02) {
      return "The most work is at " + line.location() + call + ": " + share + ".";
    }
    return String.format(
        Locale.ROOT,
        "The work grows fastest at %s%s: %s, up from %s at n = %s.",
        line.location(),
        call,
        share,
        percent(shareBefore),
        Amounts.of(earlier.n()));
  }

  /** Says what a call is for when the compiler wrote it, and the student did not. */
  private static String shown(String call) {
    return switch (call) {
      case "string +" -> "joining strings with +";
      case "Record.equals" -> "comparing records (a list's contains or indexOf compares each item)";
      default -> call;
    };
  }

  private boolean prints(LineSteps line) {
    return top.reading().printing().contains(line.location());
  }

  private double share(LineSteps line) {
    return line.steps() / (double) Math.max(1, top.reading().counts().steps());
  }

  private long before(LineSteps line) {
    return earlier.reading().lines().stream()
        .filter(same -> same.location().equals(line.location()))
        .mapToLong(LineSteps::steps)
        .sum();
  }

  private double growth(LineSteps line) {
    return top.n() == earlier.n()
        ? 0
        : OwnWorkSeries.exponent(
            earlier.n(), (double) before(line), top.n(), (double) line.steps());
  }

  private static String percent(double share) {
    return share < 0.005 ? "under 1%" : Math.min(100, Math.round(share * 100)) + "%";
  }
}
