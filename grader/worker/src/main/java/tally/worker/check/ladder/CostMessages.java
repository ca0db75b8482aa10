package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.api.Metric;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.recurrence.HotLineFinder;
import tally.worker.recurrence.HotLineFinding;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.MemoryHolder;

/** Says why a solution costs too much, in the course's terms. */
final class CostMessages {
  private CostMessages() {}

  /** Adds where a count's growth comes from: the recurrence, and the line. */
  static CheckFailure withCause(String text, FamilyClimb<?, ?> familyClimb, Metric metric) {
    Rung top = familyClimb.highest();
    Location largest = top.reading().largestAllocation();
    if (metric == Metric.LARGEST_ALLOCATION && largest != null) {
      return new CheckFailure(
          text + "\nThe largest is made or filled at " + largest + ".", largest);
    }
    if (metric == Metric.BYTES) {
      MemoryHolder holder = top.reading().memoryHolder();
      return holder == null
          ? new CheckFailure(text, null)
          : new CheckFailure(text + "\n" + holder.sentence(), holder.location());
    }
    if (metric == Metric.DEPTH && familyClimb.recursion() != null) {
      List<Location> calls = familyClimb.recursion().callSites();
      // A recurrence is about steps, and its solution would contradict the order of the depth.
      if (!calls.isEmpty()) {
        return new CheckFailure(
            text + "\nThe recursive call is at " + calls.get(0) + ".", calls.get(0));
      }
    }
    // The hot line is found from steps. A recurrence says more about any other count.
    CheckFailure failure =
        metric == Metric.STEPS || familyClimb.recursion() == null
            ? withHotLine(text + recurrences(familyClimb), familyClimb)
            : new CheckFailure(text + recurrences(familyClimb), null);
    Location call = extraCall(familyClimb.recursion(), familyClimb.referenceRecursion());
    return call == null ? failure : new CheckFailure(String.valueOf(failure.getMessage()), call);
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
    return new RunFault(stop.kind(), text, stop.location());
  }

  static CheckFailure outside(FamilyClimb<?, ?> familyClimb, double exponent) {
    return withHotLine(
        String.format(
            Locale.ROOT,
            "Your recursion is right, but the work outside it grows faster, like n^%.2f.",
            exponent),
        familyClimb);
  }

  static CheckFailure ownWork(
      FamilyClimb<?, ?> familyClimb,
      @Nullable Recursion offender,
      Growth target,
      boolean nameFamily) {
    String text =
        "The work that each recursive call does itself grows faster than "
            + target
            + on(familyClimb, nameFamily)
            + ".";
    return withHotLine(text + recurrences(offender, familyClimb.referenceRecursion()), familyClimb);
  }

  static CheckFailure leaves(
      FamilyClimb<?, ?> familyClimb, double exponent, Growth target, boolean nameFamily) {
    String text =
        "Your recursion ends in "
            + Growth.power(exponent)
            + " base cases"
            + on(familyClimb, nameFamily)
            + ", and this exercise allows about "
            + target
            + ".";
    return new CheckFailure(text + recurrences(familyClimb.recursion(), null), null);
  }

  static CheckFailure recurrence(FamilyClimb<?, ?> familyClimb, String wanted, boolean nameFamily) {
    Recursion yours = familyClimb.recursion();
    String text = "This exercise asks for " + wanted + on(familyClimb, nameFamily) + ".";
    if (yours == null) {
      return withHotLine(
          text
              + "\nYour code does not do its work by recursion, even at n = "
              + Amounts.exact(familyClimb.highest().n())
              + ".",
          familyClimb);
    }
    return yours.recurrence() == null
        ? withHotLine(text + recurrences(familyClimb), familyClimb)
        : new CheckFailure(
            text + recurrences(familyClimb),
            yours.callSites().isEmpty() ? null : yours.callSites().get(0));
  }

  /** Further lines for a message; none when the solution does not recurse. */
  static String recurrences(FamilyClimb<?, ?> familyClimb) {
    return familyClimb.recursion() == null
        ? ""
        : recurrences(familyClimb.recursion(), familyClimb.referenceRecursion());
  }

  private static String recurrences(@Nullable Recursion yours, @Nullable Recursion reference) {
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

  private static CheckFailure withHotLine(String text, FamilyClimb<?, ?> familyClimb) {
    HotLineFinding finding = HotLineFinder.describe(familyClimb.rungs());
    return finding == null
        ? new CheckFailure(text, null)
        : new CheckFailure(text + "\n" + finding.sentence(), finding.location());
  }

  private static String on(FamilyClimb<?, ?> familyClimb, boolean nameFamily) {
    return nameFamily ? " on \"" + familyClimb.family() + "\" inputs" : "";
  }
}
