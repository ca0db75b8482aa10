package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.OperationsClimb;
import tally.worker.check.CheckContext;
import tally.worker.check.operations.RunCosts;
import tally.worker.check.operations.Sequences;

/** The assertions on sequences of operations. Those in the same metric share their runs. */
final class SequenceClimb<S> implements OperationsClimb {
  private final CheckContext context;
  private final LadderClimb<RunCosts> climb;
  private final Sequences<S> sequences;
  private final Map<Metric, List<FamilyClimb<RunCosts>>> families = new EnumMap<>(Metric.class);
  private final Map<Metric, List<FamilyClimb<RunCosts>>> attacks = new EnumMap<>(Metric.class);
  private @Nullable Double tolerance;

  SequenceClimb(CheckContext context, SizeLadder ladder, Operations<S> operations) {
    this.context = context;
    this.sequences = new Sequences<>(context, operations, true);
    this.climb = new LadderClimb<>(context, ladder, () -> families(Metric.STEPS), null);
  }

  @Override
  public OperationsClimb assertAmortised(Metric metric, Growth growth) {
    SequenceMeasure measure = new SequenceMeasure.AverageCall(metric, growth);
    List<FamilyClimb<RunCosts>> all = new ArrayList<>(families(metric));
    all.addAll(attacks.computeIfAbsent(metric, it -> climb.start(sequences.attacks(it))));
    return assertThat(measure, growth, all);
  }

  @Override
  public OperationsClimb assertEachCall(String operation, Metric metric, Growth growth) {
    SequenceMeasure.CostliestCall measure =
        new SequenceMeasure.CostliestCall(operation, metric, growth);
    assertThat(measure, growth, families(metric));
    return requireACallTo(operation, metric);
  }

  @Override
  public OperationsClimb assertTimesReference(Metric metric, double times) {
    climb.assertTimesReference(
        families(metric),
        metric == Metric.BYTES
            ? new SequenceMeasure.Held(Growth.LINEAR, false)
            : new SequenceMeasure.AllCalls(null, metric),
        times);
    return this;
  }

  @Override
  public OperationsClimb assertTimesReference(String operation, Metric metric, double times) {
    climb.assertTimesReference(
        families(metric), new SequenceMeasure.AllCalls(operation, metric), times);
    return requireACallTo(operation, metric);
  }

  private OperationsClimb requireACallTo(String operation, Metric metric) {
    if (families(metric).stream()
        .filter(family -> family.sizesRun() > 0)
        .noneMatch(family -> family.top().detail().whole().totals().containsKey(operation))) {
      context.refuse("No sequence calls " + operation + ", so its cost cannot be judged");
    }
    return this;
  }

  @Override
  public OperationsClimb assertHeld(Growth growth) {
    assertThat(new SequenceMeasure.Held(growth, false), growth, families(Metric.BYTES));
    Growth constant = Growth.CONSTANT.within(growth.tolerance());
    return sequences.removesItems()
        ? assertThat(new SequenceMeasure.Held(constant, true), constant, families(Metric.BYTES))
        : this;
  }

  @Override
  public OperationsClimb assertBounds() {
    climb.assertBounds();
    sequences.requireLoiteringCouldShow(
        families(Metric.STEPS).stream().map(FamilyClimb::top).toList());
    return this;
  }

  @Override
  public OperationsClimb within(double allowed) {
    tolerance = allowed;
    climb.adviseUnlessAsserted(
        "within has no effect here: it holds for the assertions on growth that come after it.");
    return this;
  }

  private OperationsClimb assertThat(
      SequenceMeasure measure, Growth growth, List<FamilyClimb<RunCosts>> on) {
    boolean hasItsOwn = RuleInN.statesATolerance(growth);
    if (hasItsOwn && tolerance != null && tolerance != growth.tolerance()) {
      context.advise("The climb's within has no effect on a Growth that has a within of its own.");
    }
    Growth bound = hasItsOwn || tolerance == null ? growth : growth.within(tolerance);
    boolean exact = !hasItsOwn && tolerance == null;
    climb.assertRule(on, measure, new RuleInN<>(bound, exact, measure.isJudgedInTotal()));
    return this;
  }

  private List<FamilyClimb<RunCosts>> families(Metric metric) {
    return families.computeIfAbsent(metric, it -> climb.start(sequences.trials(it)));
  }
}
