package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.OperationsClimb;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.worker.check.CheckContext;
import tally.worker.check.StartedClimb;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Rate;

/** A climb over sequences of operations. Assertions in the same metric share their runs. */
public final class SequenceClimb<S> implements OperationsClimb, StartedClimb {
  /** The results, over all the sequences, among which a wrong one can be pointed out. */
  private static final int RESULTS_KEPT = 12_000;

  private final CheckContext context;
  private final FamilyRuns.Setting<S> setting;
  private final IntPredicate mayDecideAt;
  private final List<SequenceFamily<S>> families;
  private final Map<String, FamilyRuns<S>> runs = new HashMap<>();
  private final List<CostAssertion<S>> assertions = new ArrayList<>();
  private @Nullable Double tolerance;
  private boolean judged;
  private boolean blamed;

  /** {@code mayDecideAt} says whether a size is past every first capacity that must pass. */
  public SequenceClimb(
      CheckContext context,
      Operations<S> operations,
      List<Integer> sizes,
      IntPredicate mayDecideAt) {
    Operations.Parts<S> parts = operations.parts();
    this.context = context;
    this.setting =
        new FamilyRuns.Setting<>(
            context,
            parts,
            new SequenceJudge<>(context, parts, RESULTS_KEPT),
            context.nextSeries(),
            sizes);
    this.mayDecideAt = mayDecideAt;
    this.families = SequenceFamily.of(parts, true);
  }

  @Override
  public OperationsClimb assertAmortised(Metric metric, Growth growth) {
    List<SequenceFamily<S>> all = new ArrayList<>(families);
    all.addAll(SequenceFamily.attacks(setting.parts()));
    return assertThat(CostMeasure.amortised(metric, Rate.of(growth)), all);
  }

  @Override
  public OperationsClimb assertEachCall(String operation, Metric metric, Growth growth) {
    return assertThat(CostMeasure.eachCall(operation, metric, Rate.of(growth)), families);
  }

  @Override
  public OperationsClimb assertHeld(Growth growth) {
    assertThat(CostMeasure.held(Rate.of(growth)), families);
    boolean shrinks = !SequenceFamily.withRole(setting.parts(), Operations.Role.REMOVES).isEmpty();
    return shrinks ? assertThat(CostMeasure.heldWhenNearlyEmpty(), families) : this;
  }

  @Override
  public OperationsClimb assertBounds() {
    judged = true;
    blamed = true;
    for (SequenceFamily<S> family : families) {
      FamilyRuns<S> climbing = runsOf(family, Metric.STEPS);
      context.apart(
          () -> {
            while (!climbing.atTop()) {
              climbing.climb();
            }
          });
    }
    blamed = false;
    return this;
  }

  @Override
  public OperationsClimb within(double allowed) {
    tolerance = allowed;
    return this;
  }

  private OperationsClimb assertThat(CostMeasure measure, List<SequenceFamily<S>> on) {
    if (setting.sizes().size() < OrderEstimate.FEWEST_SIZES) {
      throw new IllegalArgumentException(
          "Growth cannot be judged on fewer than " + OrderEstimate.FEWEST_SIZES + " sizes");
    }
    List<FamilyRuns<S>> all = on.stream().map(family -> runsOf(family, measure.metric())).toList();
    CostAssertion<S> assertion = new CostAssertion<>(setting, measure, all, mayDecideAt, tolerance);
    assertions.add(assertion);
    judged = true;
    blamed = true;
    context.apart(assertion::run);
    blamed = false;
    return this;
  }

  private FamilyRuns<S> runsOf(SequenceFamily<S> family, Metric metric) {
    return runs.computeIfAbsent(
        metric + "/" + family.name(), unused -> new FamilyRuns<>(setting, family, metric));
  }

  @Override
  public void finish() {
    if (!judged) {
      assertBounds();
    }
  }

  @Override
  public void recordToTop() {
    assertions.forEach(assertion -> context.apart(assertion::recordToTop));
  }

  @Override
  public List<Measurement> measurements() {
    return assertions.stream()
        .flatMap(assertion -> assertion.measurements().stream())
        .distinct()
        .toList();
  }

  @Override
  public boolean wasBlamed() {
    return blamed;
  }

  /** Describes the assertion that failed, or else the first. */
  @Override
  public @Nullable Profile profile() {
    return assertions.isEmpty()
        ? null
        : assertions.get(blamed ? assertions.size() - 1 : 0).profile();
  }
}
