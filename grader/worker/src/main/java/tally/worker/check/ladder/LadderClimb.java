package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Metric;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.worker.check.Metrics;
import tally.worker.check.Session;
import tally.worker.check.StartedClimb;
import tally.worker.check.inputs.Trial;
import tally.worker.recurrence.Rung;
import tally.worker.recurrence.Verdict;

/** A climb over several input families, and the assertions on it. */
final class LadderClimb<I, O> implements Climb, StartedClimb {
  /** Of two recursions, the one whose own work grows faster says more about the solution. */
  private static final Comparator<Recurrence> OWN_WORK =
      Comparator.comparingInt(Recurrence::workExponent)
          .thenComparingInt(Recurrence::workLogs)
          .thenComparingInt(Recurrence::calls);

  /** How much faster than the recursion the work around it may grow. */
  private static final double OUTSIDE_TOLERANCE = 0.12;

  private final SizeLadder ladder;
  private final List<Ascent<I, O>> ascents = new ArrayList<>();
  private final Set<Metric> metrics = EnumSet.of(Metric.STEPS);
  private @Nullable GrowthTarget target;
  private @Nullable Ascent<I, O> blamed;
  private boolean judged;

  LadderClimb(Session session, SizeLadder ladder, Generator<I> generator, Call<I, O> call) {
    this.ladder = ladder;
    Trial<I, O> trial = new Trial<>(session, call);
    String series = session.nextSeries();
    generator
        .families()
        .forEach(family -> ascents.add(new Ascent<>(session, ladder, family, trial, series)));
    call.parts().bounds().forEach(bound -> metrics.add(bound.metric()));
  }

  @Override
  public Climb assertGrowth(Metric metric, Growth growth) {
    requireRungs();
    metrics.add(metric);
    target =
        new GrowthTarget(Metrics.id(metric), growth.exponent(), growth.logs(), growth.toString());
    return onEachFamily(
        ascent -> {
          ascent.climbUntil(
              () -> verdict(ascent, metric, growth).isClear(ascent.steps(), mayDecide(ascent)));
          GrowthVerdict verdict = verdict(ascent, metric, growth);
          if (!verdict.passes()) {
            throw CostMessages.growth(ascent, metric, verdict.exponent(), ascents.size() > 1);
          }
        });
  }

  @Override
  public Climb assertRecurrence(int calls, int shrink, int workExponent) {
    requireRungs();
    Predicate<Ascent<I, O>> fits =
        ascent -> {
          Recurrence found = recurrenceOf(ascent);
          // Where the leaves dominate, a logarithm in the own work does not change the bound.
          boolean logsMatter = calls <= Math.pow(shrink, workExponent);
          return found != null
              && found.calls() == calls
              && Objects.equals(found.shrink(), shrink)
              && (found.workExponent() < workExponent
                  || (found.workExponent() == workExponent
                      && (found.workLogs() == 0 || !logsMatter)));
        };
    return onEachFamily(
        ascent -> {
          ascent.climbUntil(
              () ->
                  fits.test(ascent)
                      ? hasSeenEnough(ascent)
                      : hasSeenPlenty(ascent, recurrenceOf(ascent) != null));
          if (!fits.test(ascent)) {
            String wanted =
                "T(n) = "
                    + (calls == 1 ? "" : calls + " ")
                    + "T(n/"
                    + shrink
                    + ") + Θ("
                    + Growth.power(workExponent)
                    + ")";
            throw CostMessages.recurrence(ascent, wanted, ascents.size() > 1);
          }
          double allowed =
              Math.max(workExponent, Math.log(calls) / Math.log(shrink)) + OUTSIDE_TOLERANCE;
          DoubleSupplier outside = () -> ascent.recursions().growthOutside();
          ascent.climbUntil(() -> outside.getAsDouble() <= allowed || hasSeenPlenty(ascent, true));
          if (outside.getAsDouble() > allowed) {
            throw CostMessages.outside(ascent, outside.getAsDouble());
          }
        });
  }

  @Override
  public Climb assertOwnWork(Growth growth) {
    requireRungs();
    return onEachFamily(
        ascent -> {
          Supplier<Verdict> ownWork =
              () -> ascent.recursions().ownWorkExceeds(growth.exponent(), growth.logs());
          // On small inputs noise can pass for a logarithm, so only a pass may end the climb early.
          ascent.climbUntil(
              () ->
                  hasSeenPlenty(ascent, false)
                      || (hasSeenEnough(ascent) && ownWork.get().answer() == Verdict.Answer.NO));
          Verdict found = ownWork.get();
          if (found.answer() == Verdict.Answer.YES) {
            throw CostMessages.ownWork(ascent, found.recursion(), growth, ascents.size() > 1);
          }
        });
  }

  @Override
  public Climb assertLeaves(Growth growth) {
    requireRungs();
    Predicate<Ascent<I, O>> tooMany =
        ascent -> leafExponent(ascent) > growth.exponent() + growth.tolerance();
    return onEachFamily(
        ascent -> {
          ascent.climbUntil(
              () -> tooMany.test(ascent) ? hasSeenPlenty(ascent, true) : hasSeenEnough(ascent));
          if (tooMany.test(ascent)) {
            throw CostMessages.leaves(ascent, leafExponent(ascent), growth, ascents.size() > 1);
          }
        });
  }

  @Override
  public Climb assertBounds() {
    return onEachFamily(ascent -> ascent.climbUntil(() -> false));
  }

  @Override
  public void finish() {
    if (!judged) {
      assertBounds();
    }
    Ascent<I, O> first = ascents.get(0);
    if (first.recursion() != null
        && ascents.stream().allMatch(ascent -> recurrenceOf(ascent) == null)) {
      first.lookFurtherUntil(
          () -> recurrenceOf(first) != null || first.steps() > GrowthVerdict.MANY_STEPS / 3);
    }
  }

  @Override
  public void recordToTop() {
    ascents.forEach(Ascent::recordToTop);
  }

  @Override
  public List<Measurement> measurements() {
    List<Measurement> measurements = new ArrayList<>();
    for (Metric metric : metrics) {
      for (Ascent<I, O> ascent : ascents) {
        for (Rung rung : ascent.rungs()) {
          measurements.add(
              new Measurement(
                  Metrics.id(metric),
                  ascent.family(),
                  rung.n(),
                  Metrics.of(rung.reading().counts(), metric),
                  ascent.referenceCount(metric, rung.n())));
        }
      }
    }
    return measurements;
  }

  @Override
  public boolean wasBlamed() {
    return blamed != null;
  }

  @Override
  public @Nullable Profile profile() {
    Ascent<I, O> shown = blamed;
    if (shown == null) {
      shown = ascents.get(0);
      for (Ascent<I, O> ascent : ascents) {
        if (Comparator.nullsFirst(OWN_WORK).compare(recurrenceOf(ascent), recurrenceOf(shown))
            > 0) {
          shown = ascent;
        }
      }
    }
    return shown.rungs().isEmpty()
        ? null
        : new Profile(
            target,
            shown.recursion(),
            shown.referenceRecursion(),
            shown.highest().reading().lines());
  }

  private Climb onEachFamily(Consumer<Ascent<I, O>> assertion) {
    judged = true;
    for (Ascent<I, O> ascent : ascents) {
      blamed = ascent;
      assertion.accept(ascent);
    }
    blamed = null;
    return this;
  }

  private void requireRungs() {
    if (ladder.rungs().size() < GrowthVerdict.LEAST_RUNGS) {
      throw new IllegalArgumentException(
          "Growth cannot be judged on fewer than " + GrowthVerdict.LEAST_RUNGS + " sizes");
    }
  }

  private boolean mayDecide(Ascent<I, O> ascent) {
    return ladder.mayDecideAt(ascent.highest().n());
  }

  private boolean hasSeenEnough(Ascent<I, O> ascent) {
    return ascent.steps()
        > (mayDecide(ascent) ? GrowthVerdict.ENOUGH_STEPS : GrowthVerdict.MANY_STEPS);
  }

  private boolean hasSeenPlenty(Ascent<I, O> ascent, boolean clear) {
    return ascent.steps()
        > (clear && mayDecide(ascent) ? GrowthVerdict.MANY_STEPS : GrowthVerdict.TOO_MANY_STEPS);
  }

  private static @Nullable Recurrence recurrenceOf(Ascent<?, ?> ascent) {
    Recursion recursion = ascent.recursion();
    return recursion == null ? null : recursion.recurrence();
  }

  /** log_b a for a recurrence a T(n / b); 0 when no such recurrence fits. */
  private static double leafExponent(Ascent<?, ?> ascent) {
    Recurrence found = recurrenceOf(ascent);
    return found == null || found.shrink() == null
        ? 0
        : Math.log(found.calls()) / Math.log(found.shrink());
  }

  private static GrowthVerdict verdict(Ascent<?, ?> ascent, Metric metric, Growth growth) {
    return new GrowthVerdict(
        ascent.rungs().stream()
            .map(
                rung ->
                    new GrowthVerdict.Point(rung.n(), Metrics.of(rung.reading().counts(), metric)))
            .toList(),
        growth);
  }
}
