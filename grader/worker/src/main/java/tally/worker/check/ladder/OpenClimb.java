package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Metric;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.inputs.CallTrial;
import tally.worker.check.inputs.InputRunner;
import tally.worker.check.inputs.MadeInput;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Sampler;

/**
 * A climb with no bound and no reference. It takes every family as far up the small sizes as is
 * cheap, and leaves out those on which the solution fails.
 */
final class OpenClimb<I> {
  /** Every family is run up to this size, if the solution is quick enough. */
  private static final int SCREENED_TO = 64;

  private static final int DECIDING = 1024;

  private final CheckContext context;
  private final InputRunner<I, ?> runner;
  private final String series;
  private final Map<FamilyClimb<MadeInput<I>>, UnjudgedTrial<MadeInput<I>>> trials =
      new LinkedHashMap<>();
  private final Map<String, CallTrial<I>> calls = new LinkedHashMap<>();
  private final List<FamilyClimb<MadeInput<I>>> standing = new ArrayList<>();
  private SizeLadder ladder;
  private int screenedTo;
  private @Nullable FamilyClimb<MadeInput<I>> running;

  /**
   * Runs the small sizes.
   *
   * @param families by their names in results, the random one first
   * @param effort the steps of one size of them all, after which no larger one is run
   */
  OpenClimb(
      CheckContext context,
      InputRunner<I, ?> runner,
      Map<String, Generator.Family<I>> families,
      SizeLadder sizes,
      long effort) {
    this.context = context;
    this.runner = runner;
    this.series = context.nextSeries();
    this.ladder = sizes.decidingFrom(Math.min(DECIDING, sizes.top() / 4));
    families.forEach(this::add);
    long steps = 0;
    for (int n = ladder.first();
        n <= Math.min(SCREENED_TO, ladder.top()) && steps < effort;
        n *= 2) {
      screenedTo = n;
      for (FamilyClimb<MadeInput<I>> family : List.copyOf(standing)) {
        if (!advance(family, () -> reached(family, screenedTo))) {
          standing.remove(family);
        } else if (isExponential(family)) {
          return;
        }
      }
      steps = standing.stream().mapToLong(FamilyClimb::steps).sum();
    }
  }

  private void add(String name, Generator.Family<I> inputs) {
    CallTrial<I> call = new CallTrial<>(context, runner, inputs, input -> null);
    UnjudgedTrial<MadeInput<I>> trial = new UnjudgedTrial<>(context, call, name);
    FamilyClimb<MadeInput<I>> family = new FamilyClimb<>(context, ladder, trial, series, standing);
    calls.put(name, call);
    trials.put(family, trial);
    standing.add(family);
    // Where random inputs fail from some size on, as on a table of fixed length, the others will.
    if (standing.size() == 1
        && trials.size() == 1
        && !advance(
            family, () -> reached(family, DECIDING) || family.steps() > Sampler.ENOUGH_STEPS)
        && family.sizesRun() > OrderEstimate.FEWEST_SIZES) {
      ladder = new SizeLadder(ladder.first(), family.top().n(), ladder.factor(), null);
    }
  }

  private static boolean reached(FamilyClimb<?> family, int n) {
    return family.sizesRun() > 0 && family.top().n() >= n;
  }

  /** Returns whether the family is still of use. */
  private boolean advance(FamilyClimb<MadeInput<I>> family, BooleanSupplier done) {
    try {
      family.lookFurtherUntil(() -> done.getAsBoolean() || isExponential(family));
    } catch (UnjudgedTrial.Ended ended) {
      return false;
    }
    return done.getAsBoolean() || !family.ranOutOfBudget() || isExponential(family);
  }

  /** A steep rise among the smallest counts may be no more than a base case that is left behind. */
  static boolean isExponential(FamilyClimb<?> family) {
    return family.sizesRun() > 0
        && (family.ranOutOfBudget() || family.steps() > Sampler.ENOUGH_STEPS)
        && mayBeExponential(family)
        && family.looksExponential();
  }

  /** An exponential method never gets far. A steep rise further up is the luck of an early exit. */
  static boolean mayBeExponential(FamilyClimb<?> family) {
    return family.sizesRun() > 0 && family.top().n() <= 2 * SCREENED_TO;
  }

  int top() {
    return ladder.top();
  }

  /** Those of these names that have run enough sizes to tell anything. */
  List<FamilyClimb<MadeInput<I>>> named(List<String> names) {
    return trials.keySet().stream()
        .filter(it -> names.contains(it.name()))
        .filter(it -> it.sizesRun() >= OrderEstimate.FEWEST_SIZES || isExponential(it))
        .toList();
  }

  /** The few families in which this count grows fastest. */
  List<FamilyClimb<MadeInput<I>>> worst(Metric metric) {
    CallMeasure<I> measure = new CallMeasure<>(metric);
    List<FamilyClimb<MadeInput<I>>> exponential =
        standing.stream().filter(OpenClimb::isExponential).limit(1).toList();
    while (exponential.isEmpty() && !standing.isEmpty()) {
      try {
        List<FamilyClimb<MadeInput<I>>> worst =
            new Screening<>(
                    ladder.decidingFrom(Math.min(ladder.top(), 4 * screenedTo)),
                    standing.stream().filter(it -> it.sizesRun() > 0).toList(),
                    run -> measure.value(run) / run.n(),
                    family -> running = family)
                .worst();
        if (worst.isEmpty() || !worst.get(0).ranOutOfBudget() || isExponential(worst.get(0))) {
          return worst;
        }
        standing.remove(running);
      } catch (UnjudgedTrial.Ended | CheckFailure ended) {
        standing.remove(running);
      }
    }
    return exponential;
  }

  /**
   * The names of the families that stand, but for those that cost just what an earlier one does.
   */
  Set<String> distinctFamilies() {
    Set<List<Long>> seen = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (FamilyClimb<MadeInput<I>> family : standing) {
      List<Long> steps =
          family.rungs().stream()
              .filter(rung -> rung.n() <= screenedTo)
              .map(rung -> rung.reading().counts().steps())
              .toList();
      if (seen.add(steps)) {
        names.add(family.name());
      }
    }
    return names;
  }

  boolean recursesDeeper() {
    return standing.stream()
        .anyMatch(
            it -> it.sizesRun() > 0 && it.top().counts().depth() > it.first(0).counts().depth());
  }

  /** Those that ended for another reason than their order of growth. */
  List<FamilyClimb<MadeInput<I>>> failed() {
    return trials.keySet().stream()
        .filter(it -> Objects.requireNonNull(trials.get(it)).hasFailed() && !isExponential(it))
        .filter(it -> !it.ranOutOfBudget() || it.steps() < Sampler.AMPLE_STEPS)
        .toList();
  }

  @Nullable String failure(FamilyClimb<MadeInput<I>> family) {
    return Objects.requireNonNull(trials.get(family)).failure();
  }

  String smallCall(FamilyClimb<MadeInput<I>> family) {
    return Objects.requireNonNull(calls.get(family.name())).smallCall();
  }
}
