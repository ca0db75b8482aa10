package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.CountSource;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.recurrence.HotLineFinder;
import tally.worker.recurrence.HotLineFinding;
import tally.worker.recurrence.Rung;

/** Says why a solution costs too much, in the course's terms. */
final class CostMessages {
  private CostMessages() {}

  /** Adds where a count's growth comes from: the recurrence, and the line. */
  static RunFault withSource(RunFault fault, FamilyClimb<?> family, Metric metric) {
    if (Metrics.isPeak(metric)) {
      return CountSource.ofPeak(fault, Objects.requireNonNull(family.top().reading()), metric);
    }
    Recursion recursion = family.recursion().found();
    // The hot line is found from steps. A recurrence says more about any other count.
    if (metric != Metric.STEPS && recursion != null) {
      return withRecursion(fault, family);
    }
    RunFault told = withHotLine(fault.andRecursion(recurrences(family)), family);
    Location call = extraCall(recursion, family.recursion().ofReference());
    return call == null ? told : told.at(call);
  }

  /** Adds the recurrence with its calls, or the hot line where none fits. */
  static RunFault withRecursion(RunFault fault, FamilyClimb<?> family) {
    RunFault told = fault.andRecursion(recurrences(family));
    List<Location> calls = Objects.requireNonNull(family.recursion().found()).callSites();
    return family.recursion().recurrence() == null || calls.isEmpty()
        ? withHotLine(told, family)
        : told.at(calls.get(calls.size() - 1));
  }

  /** Where to look when the fault is the number of calls, and not the work on any one line. */
  private static @Nullable Location extraCall(
      @Nullable Recursion yours, @Nullable Recursion reference) {
    if (yours == null || reference == null || yours.callSites().isEmpty()) {
      return null;
    }
    Recurrence fitted = yours.recurrence();
    Recurrence wanted = reference.recurrence();
    return fitted != null && wanted != null && fitted.calls() > wanted.calls()
        ? yours.callSites().get(yours.callSites().size() - 1)
        : null;
  }

  /**
   * Rewords a stop for depth, when the smaller sizes show that the recursion does end and is only
   * too deep for this one.
   */
  static RunFault tooDeep(RunFault stop, FamilyClimb<?> family, long limit) {
    List<Rung> rungs = family.rungs();
    if (rungs.isEmpty()) {
      return stop;
    }
    Rung last = rungs.get(rungs.size() - 1);
    long depth = last.reading().counts().depth();
    long before =
        rungs.size() < 2 ? depth / 2 : rungs.get(rungs.size() - 2).reading().counts().depth();
    if (1.5 * depth * depth < (double) limit * Math.max(1, before) || 16 * depth < limit) {
      return stop;
    }
    String text =
        "Recursion went %s calls deep%s, which is the limit. It ends on smaller inputs, but its calls nested %s deep at %s. Use a loop, or make each call shrink its input by more."
            .formatted(
                Amounts.of(limit),
                stop.location() == null ? "" : " at " + stop.location(),
                Amounts.exact(depth),
                family.topSize());
    return stop.saying(text);
  }

  /** Further lines for a message; none when the solution does not recurse. */
  static String recurrences(FamilyClimb<?> family) {
    return family.recursion().found() == null
        ? ""
        : recurrences(family.recursion().found(), family.recursion().ofReference());
  }

  static String recurrences(@Nullable Recursion yours, @Nullable Recursion reference) {
    if (yours == null) {
      return "";
    }
    Recurrence fitted = yours.recurrence();
    String lead = fitted == null ? "The reference is " : fitted.introduction() + "   ";
    String text =
        "\n"
            + (fitted == null
                ? "Your code recurses, but no clean recurrence fits it."
                : lead + fitted.shown());
    if (reference != null && reference.recurrence() != null) {
      String padded = ("%-" + lead.length() + "s").formatted("The reference is");
      text += "\n" + padded + reference.recurrence().shown();
    }
    if (yours.solution() != null) {
      text += "\nYours comes to " + yours.shownSolution() + ".";
    }
    return fitted == null || yours.callSites().isEmpty()
        ? text
        : text + "\n" + callSites(fitted.calls(), yours.callSites());
  }

  private static String callSites(int calls, List<Location> sites) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      boolean sameFile = i > 0 && sites.get(i).file().equals(sites.get(i - 1).file());
      parts.add(sameFile ? String.valueOf(sites.get(i).line()) : sites.get(i).toString());
    }
    String last = parts.remove(parts.size() - 1);
    return (calls == 1 ? "The call is at " : "The " + calls + " calls are at ")
        + (parts.isEmpty() ? "" : String.join(", ", parts) + " and ")
        + last
        + ".";
  }

  static RunFault withHotLine(RunFault fault, FamilyClimb<?> family) {
    HotLineFinding finding = HotLineFinder.describe(family.rungs(), family::size);
    return finding == null ? fault : fault.and("\n" + finding.sentence()).at(finding.location());
  }
}
