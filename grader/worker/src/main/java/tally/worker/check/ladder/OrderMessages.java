package tally.worker.check.ladder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Measurement;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Finding;
import tally.worker.growth.Rate;
import tally.worker.growth.Slope;
import tally.worker.recurrence.HotLineFinder;
import tally.worker.recurrence.HotLineFinding;
import tally.worker.recurrence.LineCause;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.MeterReading;

/**
 * Words what was found about one family's order of growth.
 *
 * @param nameFamily whether to name the family, because there are others
 */
record OrderMessages<D>(
    FamilyClimb<D> family, Measure<D> measure, GrowthRule<D> rule, boolean nameFamily) {
  /** One input's count stands beside the reference's while it is within this share of the mean. */
  private static final double TYPICAL = 0.25;

  /** The two orders, then the counts that show it, then where they come from. */
  RunFault tooSlow(Finding finding, @Nullable Complexity yours) {
    List<CountsAtSize> series = family.runs().series(measure::value);
    CountsAtSize top = series.get(series.size() - 1);
    Measurement first = family.measurement(measure, series.size() - 1);
    boolean typical = Math.abs(first.count() - top.mean()) <= Math.max(1, TYPICAL * top.mean());
    boolean isMemory = measure.metric() == Metric.BYTES;
    String counts =
        Amounts.of(Math.round(top.mean()))
            + (isMemory ? " bytes" : " " + measure.unit())
            + " at "
            + family.topSize()
            + (typical
                ? ", the reference " + Amounts.of(first.referenceCount()) + "."
                : ", on average over " + top.runs() + " runs.");
    String text =
        rule.exact()
            ? (isMemory ? "Yours holds " : "Yours takes ")
                + counts
                + (finding.line() == null ? rise(series) : "")
            : String.format(
                Locale.ROOT, "Yours grow like n^%.2f: %s", Slope.steepestAtTop(series), counts);
    if (typical && top.mean() < first.referenceCount()) {
      text += "\nIt is the growth that is graded: on larger inputs yours would fall behind.";
    }
    RunFault fault =
        RunFault.of(Cause.Kind.GROWTH, headline(yours) + text)
            .onFamily(family.name())
            .ofOrder(yours == null ? null : yours.text());
    Location line = Optional.ofNullable(lineBeyondAdvice()).orElse(finding.line());
    return line == null
        ? measure.withSource(fault, family)
        : fault.andRecursion(CostMessages.recurrences(family)).and("\n" + culprit(line)).at(line);
  }

  /**
   * Where the work would still grow too fast if the advice on the busiest lines were taken. Null if
   * there is no such advice, or it would be enough.
   */
  private @Nullable Location lineBeyondAdvice() {
    MeterReading top = Objects.requireNonNull(family.top().reading());
    Set<Location> advised = LineCause.avoidable(top);
    if (advised.isEmpty() || measure.weightOfAStep(family.top()) == 0) {
      return null;
    }
    Finding rest = rule.judge(family.runs().evidence(measure, advised), family.runs());
    if (!rest.exceeds() || rest.line() != null) {
      return rest.exceeds() ? rest.line() : null;
    }
    List<Rung> rungs = new ArrayList<>();
    for (Rung rung : family.rungs()) {
      List<LineSteps> dropped =
          rung.reading().lines().stream().filter(it -> advised.contains(it.location())).toList();
      rungs.add(new Rung(rung.n(), rung.reading().without(dropped)));
    }
    HotLineFinding found = HotLineFinder.describe(rungs, family::size);
    return found == null ? null : found.location();
  }

  /** For a size that was stopped, where those below it show the order. */
  RunFault stopped(RunFault stop, Complexity yours) {
    Cause cause = Cause.of(Cause.Kind.GROWTH).withFamily(family.name()).withOrder(yours.text());
    return RunFault.of(cause, headline(yours) + stop.text()).at(stop.location());
  }

  /** For the TA, and for the instructor when the counts are the reference's. */
  String undecided() {
    return "The counts could not decide whether the %s grow faster than %s%s, so the check passed."
        .formatted(measure.unit(), rule.text(), family.on(nameFamily));
  }

  private String headline(@Nullable Complexity yours) {
    return measure.headline(yours == null ? null : yours.text(), rule.text())
        + (nameFamily ? "," + family.on(true) : "")
        + ".\n";
  }

  /** The count divided by the bound, which makes a log factor plain. */
  private String rise(List<CountsAtSize> counts) {
    List<CountsAtSize> bound = family.runs().series(rule::at);
    int top = counts.size() - 1;
    int least = 0;
    double[] ratios = new double[top + 1];
    for (int i = 0; i <= top; i++) {
      ratios[i] = counts.get(i).mean() / Math.max(1, bound.get(i).mean());
      least = ratios[i] < ratios[least] ? i : least;
    }
    if (ratios[top] < 1.15 * ratios[least]) {
      return "";
    }
    boolean constant = rule.text().equals(Rate.CONSTANT.toString());
    return "\n%s should level off, but it rises from %s at %s to %s at %s."
        .formatted(
            constant ? "That" : "Divided by " + rule.text() + ", that",
            rounded(ratios[least]),
            family.size(least),
            rounded(ratios[top]),
            family.topSize());
  }

  private String culprit(Location line) {
    Trial.Run<D> top = family.top();
    LineCause cause = LineCause.of(Objects.requireNonNull(top.reading()), line);
    long steps =
        top.lines().stream()
            .filter(each -> each.location().equals(line))
            .mapToLong(LineSteps::steps)
            .sum();
    long percent = Math.round(100.0 * steps / Math.max(1, family.steps()));
    return "The work that grows too fast is at %s%s: %s%% of the steps at %s.%s"
        .formatted(
            line,
            cause.inCall(),
            percent < 1 ? "under 1" : percent,
            family.topSize(),
            cause.advice());
  }

  private static String rounded(double ratio) {
    return ratio >= 100
        ? Amounts.of(Math.round(ratio))
        : new BigDecimal(ratio, new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
