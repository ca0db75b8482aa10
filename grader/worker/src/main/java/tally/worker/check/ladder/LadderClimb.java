package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Metric;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.worker.check.CheckContext;
import tally.worker.check.Metrics;
import tally.worker.check.StartedClimb;
import tally.worker.check.inputs.InputRunner;
import tally.worker.growth.GrowthJudge;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;
import tally.worker.growth.Sampler;
import tally.worker.recurrence.OwnWorkFinding;
import tally.worker.recurrence.Rung;

/** A climb over several input families, and the assertions on it. */
final class LadderClimb<I, O> implements Climb<I>, StartedClimb {
  /** How much faster than the recursion the work around it may grow. */
  private static final double OUTSIDE_TOLERANCE = 0.12;

  private static final int FAR_HARDER = 8;

  private final CheckContext context;
  private final SizeLadder ladder;
  private final List<FamilyClimb<I, O>> familyClimbs = new ArrayList<>();
  private final Set<Metric> metrics = EnumSet.of(Metric.STEPS);
  private final InputRunner<I, O> inputRunner;
  private final List<Generator.Family<I>> families;
  private final Function<Generator.Family<I>, FamilyClimb<I, O>> freshClimb;
  private final Metric bounded;
  private @Nullable Reported reported;
  private @Nullable FamilyClimb<I, O> blamed;
  private boolean judged;

  /** What results say of the growth assertion that failed, or else of the first. */
  private record Reported(
      @Nullable GrowthTarget target,
      @Nullable Complexity complexity,
      @Nullable CountsOverBound overBound) {}

  LadderClimb(CheckContext context, SizeLadder ladder, Generator<I> generator, Call<I, O> call) {
    this.context = context;
    this.ladder = ladder;
    inputRunner = new InputRunner<>(context, call);
    String series = context.nextSeries();
    freshClimb = family -> new FamilyClimb<>(context, ladder, family, inputRunner, series);
    families = generator.families();
    startOver();
    bounded =
        call.parts().bounds().stream().map(Call.Bound::metric).findFirst().orElse(Metric.STEPS);
    call.parts().bounds().forEach(bound -> metrics.add(bound.metric()));
  }

  @Override
  public Climb<I> assertComplexity(Metric metric, Growth growth) {
    return assertRule(metric, new RuleInN<>(growth, true));
  }

  @Override
  public Climb<I> assertComplexity(Metric metric, Growth.Order<I> order) {
    return assertRule(metric, new RuleInOwnSizes<>(order));
  }

  @Override
  public Climb<I> assertGrowth(Metric metric, Growth growth) {
    return assertRule(metric, new RuleInN<>(growth, false));
  }

  private Climb<I> assertRule(Metric metric, GrowthRule<I> rule) {
    requireRungs();
    if (metric == Metric.BYTES && inputRunner.startMeasuringMemory()) {
      startOver();
    }
    metrics.add(metric);
    judged = true;
    GrowthAssertion<I, O> assertion = new GrowthAssertion<>(context, familyClimbs, metric, rule);
    boolean passed = false;
    try {
      assertion.run(family -> blamed = family);
      passed = true;
      blamed = null;
    } finally {
      if (!passed || reported == null) {
        reported =
            new Reported(assertion.target(), assertion.complexity(), assertion.countsOverBound());
      }
    }
    return this;
  }

  @Override
  public Climb<I> assertRecurrence(int calls, int shrink, int workExponent) {
    requireRungs();
    Predicate<FamilyClimb<I, O>> fits =
        familyClimb -> {
          Recurrence found = recurrenceOf(familyClimb);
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
        familyClimb -> {
          familyClimb.climbUntil(
              () ->
                  fits.test(familyClimb)
                      ? hasSeenEnough(familyClimb)
                      : hasSeenPlenty(familyClimb, recurrenceOf(familyClimb) != null));
          if (!fits.test(familyClimb)) {
            String wanted =
                "T(n) = "
                    + (calls == 1 ? "" : calls + " ")
                    + "T(n/"
                    + shrink
                    + ") + Θ("
                    + Growth.power(workExponent)
                    + ")";
            throw CostMessages.recurrence(familyClimb, wanted, familyClimbs.size() > 1);
          }
          double allowed =
              Math.max(workExponent, Math.log(calls) / Math.log(shrink)) + OUTSIDE_TOLERANCE;
          DoubleSupplier outside = () -> familyClimb.recursions().growthOutside();
          familyClimb.climbUntil(
              () -> outside.getAsDouble() <= allowed || hasSeenPlenty(familyClimb, true));
          if (outside.getAsDouble() > allowed) {
            throw CostMessages.outside(familyClimb, outside.getAsDouble());
          }
        });
  }

  @Override
  public Climb<I> assertOwnWork(Growth growth) {
    requireRungs();
    return onEachFamily(
        familyClimb -> {
          Supplier<OwnWorkFinding> ownWork =
              () -> familyClimb.recursions().ownWorkExceeds(growth.exponent(), growth.logs());
          // On small inputs noise can pass for a logarithm, so only a pass may end the climb early.
          familyClimb.climbUntil(
              () ->
                  hasSeenPlenty(familyClimb, false)
                      || (hasSeenEnough(familyClimb)
                          && ownWork.get().answer() == OwnWorkFinding.Answer.NO));
          OwnWorkFinding found = ownWork.get();
          if (found.answer() == OwnWorkFinding.Answer.YES) {
            throw CostMessages.ownWork(
                familyClimb, found.recursion(), growth, familyClimbs.size() > 1);
          }
        });
  }

  @Override
  public Climb<I> assertLeaves(Growth growth) {
    requireRungs();
    Predicate<FamilyClimb<I, O>> tooMany =
        familyClimb -> leafExponent(familyClimb) > growth.exponent() + growth.tolerance();
    return onEachFamily(
        familyClimb -> {
          familyClimb.climbUntil(
              () ->
                  tooMany.test(familyClimb)
                      ? hasSeenPlenty(familyClimb, true)
                      : hasSeenEnough(familyClimb));
          if (tooMany.test(familyClimb)) {
            throw CostMessages.leaves(
                familyClimb, leafExponent(familyClimb), growth, familyClimbs.size() > 1);
          }
        });
  }

  @Override
  public Climb<I> assertBounds() {
    return onEachFamily(familyClimb -> familyClimb.climbUntil(() -> false));
  }

  @Override
  public void finish() {
    if (!judged) {
      assertBounds();
    }
    List<FamilyClimb<I, O>> telling = telling();
    FamilyClimb<I, O> first = telling.get(0);
    if (first.recursion() != null
        && telling.stream().allMatch(familyClimb -> recurrenceOf(familyClimb) == null)) {
      first.lookFurtherUntil(
          () -> recurrenceOf(first) != null || first.steps() > Sampler.MANY_STEPS / 3);
    }
  }

  @Override
  public void recordToTop() {
    familyClimbs.forEach(FamilyClimb::recordToTop);
  }

  @Override
  public List<Measurement> measurements() {
    List<Measurement> measurements = new ArrayList<>();
    for (Metric metric : metrics) {
      for (FamilyClimb<I, O> familyClimb : familyClimbs) {
        for (Rung rung : familyClimb.rungs()) {
          measurements.add(
              new Measurement(
                  Metrics.id(metric),
                  familyClimb.family(),
                  rung.n(),
                  Metrics.of(rung.reading().counts(), metric),
                  familyClimb.referenceCount(metric, rung.n())));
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
    FamilyClimb<I, O> shown = blamed;
    if (shown == null) {
      List<FamilyClimb<I, O>> telling = telling();
      shown = telling.get(0);
      for (FamilyClimb<I, O> familyClimb : telling) {
        if (Comparator.nullsFirst(Recurrence.BY_OWN_WORK)
                .compare(recurrenceOf(familyClimb), recurrenceOf(shown))
            > 0) {
          shown = familyClimb;
        }
      }
    }
    return shown.rungs().isEmpty()
        ? null
        : new Profile(
            reported == null ? null : reported.target(),
            shown.recursion(),
            shown.referenceRecursion(),
            shown.highest().reading().lines(),
            reported == null ? unboundedOrder() : reported.complexity(),
            reported == null ? null : reported.overBound());
  }

  /** Leaves out a family that is far easier for the recursion, whose recurrence would mislead. */
  private List<FamilyClimb<I, O>> telling() {
    List<FamilyClimb<I, O>> telling =
        familyClimbs.stream()
            .filter(family -> familyClimbs.stream().noneMatch(other -> isFarHarder(other, family)))
            .toList();
    return telling.isEmpty() ? familyClimbs : telling;
  }

  private static boolean isFarHarder(FamilyClimb<?, ?> one, FamilyClimb<?, ?> other) {
    int shared = Math.min(one.rungs().size(), other.rungs().size());
    return shared > 0
        && one.rungs().get(shared - 1).reading().counts().steps()
            > FAR_HARDER * other.rungs().get(shared - 1).reading().counts().steps()
        && one.recursion() != null;
  }

  /** Where no assertion asks for an order: that of the call's first bounded count, or the steps. */
  private @Nullable Complexity unboundedOrder() {
    Rate worst = Rate.CONSTANT;
    for (FamilyClimb<I, O> family : blamed == null ? familyClimbs : List.of(blamed)) {
      Rate order =
          bounded == Metric.STEPS && family.looksExponential()
              ? Rate.EXPONENTIAL
              : GrowthJudge.order(family.runs().evidence(bounded));
      if (order == null) {
        return null;
      }
      worst = order.exceeds(worst) ? order : worst;
    }
    return worst.complexity();
  }

  private Climb<I> onEachFamily(Consumer<FamilyClimb<I, O>> assertion) {
    judged = true;
    for (FamilyClimb<I, O> familyClimb : familyClimbs) {
      blamed = familyClimb;
      assertion.accept(familyClimb);
    }
    blamed = null;
    return this;
  }

  /** Drops the sizes that were run so far, as when they were run without measuring memory. */
  private void startOver() {
    familyClimbs.clear();
    families.stream().map(freshClimb).forEach(familyClimbs::add);
  }

  private void requireRungs() {
    if (ladder.rungs().size() < OrderEstimate.FEWEST_SIZES) {
      throw new IllegalArgumentException(
          "Growth cannot be judged on fewer than " + OrderEstimate.FEWEST_SIZES + " sizes");
    }
  }

  private boolean mayDecide(FamilyClimb<I, O> familyClimb) {
    return ladder.mayDecideAt(familyClimb.highest().n());
  }

  private boolean hasSeenEnough(FamilyClimb<I, O> familyClimb) {
    return familyClimb.steps()
        > (mayDecide(familyClimb) ? Sampler.ENOUGH_STEPS : Sampler.MANY_STEPS);
  }

  private boolean hasSeenPlenty(FamilyClimb<I, O> familyClimb, boolean clear) {
    return familyClimb.steps()
        > (clear && mayDecide(familyClimb) ? Sampler.MANY_STEPS : Sampler.TOO_MANY_STEPS);
  }

  private static @Nullable Recurrence recurrenceOf(FamilyClimb<?, ?> familyClimb) {
    Recursion recursion = familyClimb.recursion();
    return recursion == null ? null : recursion.recurrence();
  }

  /** log_b a for a recurrence a T(n / b); 0 when no such recurrence fits. */
  private static double leafExponent(FamilyClimb<?, ?> familyClimb) {
    Recurrence found = recurrenceOf(familyClimb);
    return found == null || found.shrink() == null
        ? 0
        : Math.log(found.calls()) / Math.log(found.shrink());
  }
}
