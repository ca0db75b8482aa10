package tally.worker.check.ladder;

import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import tally.api.Growth;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.growth.Sampler;
import tally.worker.recurrence.OwnWorkFinding;

/**
 * The assertions on the shape of a recursion, for one family.
 *
 * @param nameFamily whether messages name it, because there are others
 */
record RecursionAssertions(FamilyClimb<?> family, boolean nameFamily) {
  /** How much faster than the recursion the work around it may grow. */
  private static final double OUTSIDE_TOLERANCE = 0.12;

  void assertRecurrence(int calls, int shrink, int workExponent) {
    // Where the leaves dominate, a logarithm in the own work does not change the bound.
    boolean logsMatter = calls <= Math.pow(shrink, workExponent);
    BooleanSupplier fits =
        () -> {
          Recurrence found = family.recursion().recurrence();
          return found != null
              && found.calls() == calls
              && Objects.equals(found.shrink(), shrink)
              && (found.workExponent() < workExponent
                  || (found.workExponent() == workExponent
                      && (found.workLogs() == 0 || !logsMatter)));
        };
    family.climbUntil(
        () ->
            fits.getAsBoolean()
                ? hasSeenEnough()
                : hasSeenPlenty(family.recursion().recurrence() != null));
    if (!fits.getAsBoolean()) {
      throw otherRecurrence(
          "T(n) = %sT(n/%d) + Θ(%s)"
              .formatted(calls == 1 ? "" : calls + " ", shrink, Growth.power(workExponent)));
    }
    double allowed = Math.max(workExponent, Math.log(calls) / Math.log(shrink)) + OUTSIDE_TOLERANCE;
    family.climbUntil(
        () -> family.recursion().fitter().growthOutside() <= allowed || hasSeenPlenty(true));
    double outside = family.recursion().fitter().growthOutside();
    if (outside > allowed) {
      throw withHotLine(
          fault(
              String.format(
                  Locale.ROOT,
                  "Your recursion is right, but the work outside it grows faster, like n^%.2f.",
                  outside)));
    }
  }

  void assertOwnWork(Growth growth) {
    Supplier<OwnWorkFinding> ownWork =
        () -> family.recursion().fitter().ownWorkExceeds(growth.exponent(), growth.logs());
    // On small inputs noise can pass for a logarithm, so only a pass may end the climb early.
    family.climbUntil(
        () ->
            hasSeenPlenty(false)
                || (hasSeenEnough() && ownWork.get().answer() == OwnWorkFinding.Answer.NO));
    OwnWorkFinding found = ownWork.get();
    if (found.answer() == OwnWorkFinding.Answer.YES) {
      RunFault fault =
          fault(
              "The work that each recursive call does itself grows faster than %s%s."
                  .formatted(growth, family.on(nameFamily)));
      String lines = CostMessages.recurrences(found.recursion(), family.recursion().ofReference());
      // The method at fault may be another than the one that the profile describes.
      boolean profiled =
          found.recursion() != null
              && Objects.equals(found.recursion().recurrence(), family.recursion().recurrence());
      throw withHotLine(profiled ? fault.andRecursion(lines) : fault.and(lines));
    }
  }

  void assertLeaves(Growth growth) {
    double allowed = growth.exponent() + growth.tolerance();
    family.climbUntil(() -> leafExponent() > allowed ? hasSeenPlenty(true) : hasSeenEnough());
    if (leafExponent() > allowed) {
      throw new CheckFailure(
          fault(
                  "Your recursion ends in %s base cases%s, and this exercise allows about %s."
                      .formatted(Growth.power(leafExponent()), family.on(nameFamily), growth))
              .andRecursion(CostMessages.recurrences(family.recursion().found(), null)));
    }
  }

  private CheckFailure otherRecurrence(String wanted) {
    Recursion yours = family.recursion().found();
    RunFault fault =
        fault("This exercise asks for " + wanted + family.on(nameFamily) + ".")
            .andRecursion(CostMessages.recurrences(family));
    if (yours == null) {
      return withHotLine(
          fault.and(
              "\nYour code does not do its work by recursion, even at " + family.topSize() + "."));
    }
    return yours.recurrence() == null
        ? withHotLine(fault)
        : new CheckFailure(fault.at(yours.callSites().stream().findFirst().orElse(null)));
  }

  private CheckFailure withHotLine(RunFault fault) {
    return new CheckFailure(CostMessages.withHotLine(fault, family));
  }

  private RunFault fault(String text) {
    return RunFault.of(Cause.Kind.GROWTH, text).onFamily(family.name());
  }

  private boolean hasSeenEnough() {
    return family.steps() > (family.mayDecide() ? Sampler.ENOUGH_STEPS : Sampler.MANY_STEPS);
  }

  private boolean hasSeenPlenty(boolean clear) {
    return family.steps()
        > (clear && family.mayDecide() ? Sampler.MANY_STEPS : Sampler.TOO_MANY_STEPS);
  }

  /** log_b a for a recurrence a T(n / b); 0 when no such recurrence fits. */
  private double leafExponent() {
    Recurrence found = family.recursion().recurrence();
    return found == null || found.shrink() == null
        ? 0
        : Math.log(found.calls()) / Math.log(found.shrink());
  }
}
