package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.protocol.outcome.LineSteps;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.RunFault;
import tally.worker.check.operations.CostMeasure.RunCosts;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.growth.CountsAtSize;
import tally.worker.runtime.meter.Budget;

/**
 * The runs of one family up a ladder, counted in one metric. The first run of each size has its
 * results judged. Repeats, which average out luck, measure cost alone.
 */
final class FamilyRuns<S> {
  /** What the grader's own work on a call, and on a look at memory, takes in the time of a step. */
  private static final long EFFORT_OF_A_CALL = 200;

  private static final long EFFORT_OF_AN_ITEM_SEEN = 100;

  /** A size may cost this power of its growth times the one below it. */
  private static final double STEEPEST_GROWTH = 3.3;

  /** What all the families of a climb share. */
  record Setting<S>(
      CheckContext context,
      Operations.Parts<S> parts,
      SequenceJudge<S> judge,
      String series,
      List<Integer> sizes) {}

  private final Setting<S> setting;
  private final CheckContext context;
  private final SequenceFamily<S> family;
  private final Metric metric;
  private final List<List<RunCosts>> bySize = new ArrayList<>();
  private final List<Budget> budgets = new ArrayList<>();
  private boolean mayRepeat = true;

  FamilyRuns(Setting<S> setting, SequenceFamily<S> family, Metric metric) {
    this.setting = setting;
    this.context = setting.context();
    this.family = family;
    this.metric = metric;
  }

  String name() {
    return family.name();
  }

  boolean isAdaptive() {
    return family.adaptive();
  }

  /** The first run of each size so far. */
  List<RunCosts> firsts() {
    return bySize.stream().map(runs -> runs.get(0)).toList();
  }

  RunCosts highest() {
    return bySize.get(bySize.size() - 1).get(0);
  }

  long steps() {
    return bySize.isEmpty() ? 0 : highest().steps();
  }

  boolean atTop() {
    return bySize.size() == setting.sizes().size();
  }

  List<CountsAtSize> counts(CostMeasure measure) {
    return bySize.stream()
        .map(
            runs ->
                CountsAtSize.of(
                    runs.get(0).n(), runs.stream().mapToDouble(measure::judged).toArray()))
        .toList();
  }

  long effort(int index) {
    RunCosts run = bySize.get(index).get(0);
    long seen = run.memory().stream().mapToLong(HeldMemory.Sample::size).sum();
    return 1 + run.steps() + EFFORT_OF_A_CALL * run.calls() + EFFORT_OF_AN_ITEM_SEEN * seen;
  }

  /** Runs the next size, and throws a {@link CheckFailure} if a call goes wrong. */
  void climb() {
    int n = setting.sizes().get(bySize.size());
    double growth = bySize.isEmpty() ? 0 : Math.pow((double) n / highest().n(), STEEPEST_GROWTH);
    Budget budget = context.budgets().rung(context.recorded(key(n)), (long) (steps() * growth));
    SequenceRun<S> run = run(n, key(n), budget, 0);
    Failure<S> failure = judge(run);
    if (failure != null) {
      throw failureOf(failure, budget);
    }
    budgets.add(budget);
    bySize.add(new ArrayList<>(List.of(costsOf(run))));
  }

  /**
   * Runs a size again on a new sequence. A run that goes wrong is left out, and ends all repeats.
   */
  boolean repeat(int index) {
    if (mayRepeat) {
      List<RunCosts> runs = bySize.get(index);
      String key = key(runs.get(0).n()) + "/" + runs.size();
      SequenceRun<S> run =
          run(runs.get(0).n(), key, budgets.get(index), context.random(key + "/pins").nextLong());
      mayRepeat = run.fault() == null && runs.add(costsOf(run));
    }
    return mayRepeat;
  }

  /** The steps of each line in one call of the highest size's first run. */
  List<LineSteps> linesOfCall(int index) {
    int n = highest().n();
    Budget budget = budgets.get(budgets.size() - 1);
    SequenceRun<S> run = new SequenceRun<>(context, setting.parts(), n, Metric.STEPS, false);
    return run.endingAt(index, budget)
        .run(family.driver(), context.random(key(n)), budget, 0)
        .lines();
  }

  private @Nullable Failure<S> judge(SequenceRun<S> run) {
    if (family.adaptive()) {
      if (context.isRecording()) {
        context.record(key(run.n()), Answer.costing(run.counts()));
      }
      return setting.judge().byItself(run);
    }
    Failure<S> failure = setting.judge().byRecord(run, key(run.n()));
    if (failure != null
        && !failure.placed()
        && setting.parts().model() != null
        && run.calls() <= SequenceExplainer.MOST_CALLS) {
      return Objects.requireNonNullElse(setting.judge().byModel(run), failure);
    }
    return failure;
  }

  private CheckFailure failureOf(Failure<S> failure, Budget budget) {
    RunFault fault = failure.fault();
    String message =
        fault.isStop() || (family.adaptive() && setting.parts().model() == null)
            ? SequenceText.of(setting.parts(), failure, family.name())
            : new SequenceExplainer<>(context, setting.parts(), setting.judge(), budget)
                .explain(failure, family.name(), key(failure.run().n()));
    Answer recorded = context.recorded(key(failure.run().n()));
    if (fault.kind() == RunFault.Kind.BUDGET && recorded != null && !context.isRecording()) {
      message +=
          "\nThe reference takes "
              + Amounts.of(recorded.counts().steps())
              + " steps on the whole sequence.";
    }
    if (fault.kind() == RunFault.Kind.BOUND || fault.isExhaustion()) {
      return new CheckFailure(message, fault.location());
    }
    return context.fail(
        fault.isStop()
            ? message
            : message + "\nCost earns points only where the results are right.",
        fault.location());
  }

  private SequenceRun<S> run(int n, String key, Budget budget, long pins) {
    boolean memory = metric == Metric.BYTES;
    return new SequenceRun<>(context, setting.parts(), n, memory ? Metric.STEPS : metric, memory)
        .run(family.driver(), context.random(key), budget, pins);
  }

  private static RunCosts costsOf(SequenceRun<?> run) {
    CallCosts costs = run.costs();
    return new RunCosts(
        run.n(),
        run.counts().steps(),
        run.steps().size(),
        costs.amortised(),
        costs.costliest(),
        run.memory().samples(),
        run.lines());
  }

  private String key(int n) {
    return setting.series() + "/" + family.name() + "/" + n;
  }
}
