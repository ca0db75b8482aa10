package tally.worker.check.ladder;

import java.util.List;
import java.util.function.Consumer;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Metric;
import tally.worker.check.CheckContext;
import tally.worker.check.inputs.CallTrial;
import tally.worker.check.inputs.InputRunner;
import tally.worker.check.inputs.MadeInput;

/** The assertions on calls: of a function, or of a program. */
final class CallClimb<I> implements Climb<I> {
  private final CheckContext context;
  private final LadderClimb<MadeInput<I>> climb;
  private final InputRunner<I, ?> runner;
  private final List<CallTrial<I>> trials;
  private final List<Metric> bounded;
  private List<FamilyClimb<MadeInput<I>>> families = List.of();

  CallClimb(CheckContext context, SizeLadder ladder, Generator<I> generator, Call<I, ?> call) {
    this.context = context;
    this.runner = new InputRunner<>(context, call);
    this.trials =
        CallTrial.familiesOf(generator, ladder.screeningSize()).stream()
            .map(family -> new CallTrial<>(context, runner, family, input -> null))
            .toList();
    this.bounded = call.parts().bounds().stream().map(Call.Bound::metric).toList();
    Metric first = bounded.isEmpty() ? Metric.STEPS : bounded.get(0);
    this.climb = new LadderClimb<>(context, ladder, () -> families, new CallMeasure<>(first));
    call.parts().bounds().forEach(this::plotWhenBroken);
    startOver();
  }

  private void plotWhenBroken(Call.Bound<I> bound) {
    Growth.Order.Term<I> limit =
        new Growth.Order.Term<>(
            bound.rule(), input -> (double) Math.max(0, bound.limit().applyAsLong(input)));
    trials.forEach(trial -> trial.watch(List.of(limit)));
    climb.limit(
        new LadderClimb.Limit<>(
            new CallMeasure<>(bound.metric()), bound.rule(), run -> run.detail().valueOf(limit)));
  }

  @Override
  public Climb<I> assertComplexity(Metric metric, Growth growth) {
    adviseOnTolerance(growth, "assertComplexity");
    return assertRule(metric, new RuleInN<>(growth, true, false), List.of());
  }

  @Override
  public Climb<I> assertComplexity(Metric metric, Growth.Order<I> order) {
    RuleInOwnSizes<I> rule = new RuleInOwnSizes<>(order);
    trials.forEach(trial -> trial.watch(rule.terms()));
    return assertRule(metric, rule, rule.sizes());
  }

  @Override
  public Climb<I> assertGrowth(Metric metric, Growth growth) {
    return assertRule(metric, new RuleInN<>(growth, false, false), List.of());
  }

  @Override
  public Climb<I> assertRecurrence(int calls, int shrink, int workExponent) {
    return assertRecursion(family -> family.assertRecurrence(calls, shrink, workExponent));
  }

  @Override
  public Climb<I> assertOwnWork(Growth growth) {
    adviseOnTolerance(growth, "assertOwnWork");
    return assertRecursion(family -> family.assertOwnWork(growth));
  }

  @Override
  public Climb<I> assertLeaves(Growth growth) {
    return assertRecursion(family -> family.assertLeaves(growth));
  }

  @Override
  public Climb<I> assertTimesReference(Metric metric, double times) {
    climb.assertTimesReference(familiesMeasuring(metric), new CallMeasure<>(metric), times);
    return this;
  }

  @Override
  public Climb<I> assertBounds() {
    climb.assertBounds();
    return this;
  }

  private Climb<I> assertRule(
      Metric metric, GrowthRule<MadeInput<I>> rule, List<Growth.Order.Term<I>> sizes) {
    trials.forEach(trial -> trial.nameSizes(sizes));
    climb.assertRule(familiesMeasuring(metric), new CallMeasure<>(metric), rule);
    return this;
  }

  private List<FamilyClimb<MadeInput<I>>> familiesMeasuring(Metric metric) {
    if (metric == Metric.BYTES && runner.startMeasuringMemory()) {
      startOver();
    }
    return families;
  }

  private void adviseOnTolerance(Growth growth, String assertion) {
    if (RuleInN.statesATolerance(growth)) {
      context.advise(
          "Growth.within has no effect on "
              + assertion
              + ", which judges to the factor of log n. Use assertGrowth to allow a tolerance.");
    }
  }

  private Climb<I> assertRecursion(Consumer<RecursionAssertions> assertion) {
    climb.requireRungs();
    climb.onEachFamily(
        family -> assertion.accept(new RecursionAssertions(family, families.size() > 1)));
    return this;
  }

  /** Starts with no size run, as is needed when those so far went without measuring memory. */
  private void startOver() {
    families = climb.start(trials);
    climb.chart(new CallMeasure<>(Metric.STEPS), families);
    bounded.forEach(metric -> climb.chart(new CallMeasure<>(metric), families));
  }
}
