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
import tally.worker.check.RunFault;
import tally.worker.recurrence.HotLineFinder;
import tally.worker.recurrence.HotLineFinding;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.MemoryHolder;
import tally.worker.runtime.meter.MeterReading;

/** Says why a solution costs too much, in the course's terms. */
final class CostMessages {
  private CostMessages() {}

  /** Adds where a count's growth comes from: the recurrence, and the line. */
  static RunFault withSource(RunFault fault, FamilyClimb<?> family, Metric metric) {
    MeterReading top = Objects.requireNonNull(family.top().reading());
    Location largest = top.largestAllocation();
    Recursion recursion = family.recursion();
    if (metric == Metric.LARGEST_ALLOCATION && largest != null) {
      return fault.and("\nThe largest is made or filled at " + largest + ".").at(largest);
    } else if (metric == Metric.BYTES) {
      MemoryHolder holder = top.memoryHolder();
      return holder == null ? fault : fault.and("\n" + holder.sentence()).at(holder.location());
    } else if (metric == Metric.DEPTH && recursion != null && !recursion.callSites().isEmpty()) {
      // A recurrence is about steps, and its solution would contradict the order of the depth.
      Location call = recursion.callSites().get(0);
      return fault.and("\nThe recursive call is at " + call + ".").at(call);
    }
    // The hot line is found from steps. A recurrence says more about any other count.
    RunFault told = fault.and(recurrences(family));
    told = metric == Metric.STEPS || recursion == null ? withHotLine(told, family) : told;
    Location call = extraCall(recursion, family.referenceRecursion());
    return call == null ? told : told.at(call);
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
  static RunFault tooDeep(RunFault stop, List<Rung> rungs, long limit) {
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
        "Recursion went %s calls deep%s, which is the limit. It ends on smaller inputs, but its calls nested %s deep at n = %s. Use a loop, or make each call shrink its input by more."
            .formatted(
                Amounts.of(limit),
                stop.location() == null ? "" : " at " + stop.location(),
                Amounts.exact(depth),
                Amounts.exact(last.n()));
    return stop.saying(text);
  }

  /** Further lines for a message; none when the solution does not recurse. */
  static String recurrences(FamilyClimb<?> family) {
    return family.recursion() == null
        ? ""
        : recurrences(family.recursion(), family.referenceRecursion());
  }

  static String recurrences(@Nullable Recursion yours, @Nullable Recursion reference) {
    if (yours == null) {
      return "";
    }
    Recurrence fitted = yours.recurrence();
    String lead = fitted == null ? "The reference is " : fitted.introduction() + "   ";
    String text = "\n" + (fitted == null ? Recursion.NO_FIT : lead + fitted.text());
    if (reference != null && reference.recurrence() != null) {
      String padded = ("%-" + lead.length() + "s").formatted("The reference is");
      text += "\n" + padded + reference.recurrence().text();
    }
    if (yours.solution() != null) {
      text += "\nYours comes to " + yours.solution() + ".";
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
    HotLineFinding finding = HotLineFinder.describe(family.rungs());
    return finding == null ? fault : fault.and("\n" + finding.sentence()).at(finding.location());
  }
}
