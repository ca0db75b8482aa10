package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Metric;
import tally.protocol.job.Answer;
import tally.protocol.outcome.Recursion;
import tally.worker.check.CheckContext;
import tally.worker.check.CheckFailure;
import tally.worker.check.Metrics;
import tally.worker.check.RunFault;
import tally.worker.check.inputs.FailingInputExplainer;
import tally.worker.check.inputs.GeneratedInputs;
import tally.worker.check.inputs.InputRunner;
import tally.worker.growth.CountsAtSize;
import tally.worker.growth.Evidence;
import tally.worker.growth.Finding;
import tally.worker.growth.OrderEstimate;
import tally.worker.growth.Sampler;
import tally.worker.recurrence.RecurrenceFitter;
import tally.worker.recurrence.Rung;
import tally.worker.runtime.meter.Budget;

/** One input family's way up a ladder. Rungs are run once, when they are first needed. */
final class FamilyClimb<I, O> {
  /** A rung may cost this power of the ladder's factor times the one below it. */
  private static final double STEEPEST_GROWTH = 3.3;

  private final CheckContext context;
  private final SizeLadder ladder;
  private final Generator.Family<I> family;
  private final InputRunner<I, O> inputRunner;
  private final String series;
  private final List<Integer> sizes;
  private final List<Rung> rungs = new ArrayList<>();
  private final Map<Integer, RecurrenceFitter> recursions = new HashMap<>();
  private final RepeatedRuns<I, O> runs;

  /** The steps at which the next rung was stopped, or 0. */
  private long stoppedAt;

  private boolean wentTooDeep;

  private boolean stoppedAsExponential;

  FamilyClimb(
      CheckContext context,
      SizeLadder ladder,
      Generator.Family<I> family,
      InputRunner<I, O> inputRunner,
      String series) {
    this.context = context;
    this.ladder = ladder;
    this.family = family;
    this.inputRunner = inputRunner;
    this.series = series;
    this.sizes = ladder.rungs();
    this.runs = new RepeatedRuns<>(context, family.maker(), inputRunner);
  }

  String family() {
    return family.name();
  }

  List<Rung> rungs() {
    return rungs;
  }

  Rung highest() {
    return rungs.get(rungs.size() - 1);
  }

  long steps() {
    return rungs.isEmpty() ? 0 : highest().reading().counts().steps();
  }

  boolean atTop() {
    return rungs.size() == sizes.size();
  }

  /** Climbs until there are rungs enough to judge by and {@code done} holds, or to the top. */
  void climbUntil(BooleanSupplier done) {
    context.apart(
        () -> {
          while (!atTop() && (rungs.size() < OrderEstimate.FEWEST_SIZES || !done.getAsBoolean())) {
            climbOne();
          }
        });
  }

  RepeatedRuns<I, O> runs() {
    return runs;
  }

  /** Climbs and repeats until the judge's finding is firm, or nothing more may be run. */
  Finding settle(Metric metric, Function<Evidence, Finding> judge) {
    List<Finding> found = new ArrayList<>();
    context.apart(() -> found.add(Sampler.settle(new Subject(metric, judge))));
    return found.get(0);
  }

  /** Whether the next size was stopped, for its steps or for its depth. */
  boolean ranOutOfBudget() {
    return stoppedAt > 0 || wentTooDeep;
  }

  /** The input of the highest size that was run, made again. */
  @Nullable I highestInput() {
    List<I> made = new ArrayList<>();
    int n = highest().n();
    context.apart(() -> made.add(family.maker().make(context.random(key(n)), n)));
    return made.get(0);
  }

  /** Whether the steps are exponential, taking a stopped rung to cost what it was allowed. */
  boolean looksExponential() {
    List<CountsAtSize> steps = new ArrayList<>(runs.total(Metric.STEPS));
    if (!OrderEstimate.isExponential(steps) && stoppedAt > 0 && !atTop()) {
      steps.add(CountsAtSize.of(sizes.get(rungs.size()), (double) stoppedAt));
    }
    return stoppedAsExponential || OrderEstimate.isExponential(steps);
  }

  /** Climbs on only to learn more. Nothing that happens here changes the verdict already given. */
  void lookFurtherUntil(BooleanSupplier done) {
    context.apart(
        () -> {
          while (!atTop() && !done.getAsBoolean()) {
            if (runNext() != null) {
              return;
            }
          }
        });
  }

  /** The recursion as far as it has been seen, or null when there is none. */
  @Nullable Recursion recursion() {
    return recursionAt(rungs.size());
  }

  RecurrenceFitter recursions() {
    return recursionsAt(rungs.size());
  }

  long referenceCount(Metric metric, int n) {
    Answer recorded = context.recorded(key(n));
    return recorded == null ? 0 : Metrics.of(recorded.counts(), metric);
  }

  /** The reference's tree at the size reached here, with the recurrence of its whole climb. */
  @Nullable Recursion referenceRecursion() {
    Recursion whole = context.recordedRecursion(key(sizes.get(sizes.size() - 1)));
    Recursion here = context.recordedRecursion(key(highest().n()));
    return whole == null || here == null
        ? whole
        : new Recursion(
            here.family(),
            here.n(),
            whole.recurrence(),
            whole.solution(),
            List.of(),
            here.levels());
  }

  /** The reference goes to the top, since a student may. */
  void recordToTop() {
    climbUntil(() -> false);
    for (int count = OrderEstimate.FEWEST_SIZES; count <= rungs.size(); count++) {
      Recursion found = recursionAt(count);
      if (found != null) {
        context.record(
            key(sizes.get(count - 1)),
            new Recursion(
                found.family(),
                found.n(),
                found.recurrence(),
                found.solution(),
                List.of(),
                found.levels()));
      }
    }
  }

  private @Nullable Recursion recursionAt(int count) {
    return count < OrderEstimate.FEWEST_SIZES ? null : recursionsAt(count).main(family.name());
  }

  private RecurrenceFitter recursionsAt(int count) {
    return recursions.computeIfAbsent(
        count, unused -> new RecurrenceFitter(rungs.subList(0, count)));
  }

  private FailingInputExplainer.@Nullable Failing<I> runNext() {
    int n = sizes.get(rungs.size());
    String key = key(n);
    I input = family.maker().make(context.random(key), n);
    Budget budget =
        context
            .budgets()
            .rung(
                context.recorded(key),
                (long) (steps() * Math.pow(ladder.factor(), STEEPEST_GROWTH)));
    InputRunner.Attempt attempt = inputRunner.attempt(input, key, InputRunner.Origin.RUNG, budget);
    if (attempt.reading() != null) {
      rungs.add(new Rung(n, attempt.reading()));
      runs.add(n, key, input, budget, attempt.reading());
    } else if (attempt.fault() != null && attempt.fault().kind() == RunFault.Kind.BUDGET) {
      stoppedAt = Math.max(1, attempt.counts().steps());
      stoppedAsExponential = attempt.fault().exponential();
    }
    RunFault fault = attempt.fault();
    if (fault != null
        && fault.kind() == RunFault.Kind.DEPTH
        && attempt.counts().depth() >= budget.depth()) {
      wentTooDeep = true;
      fault = CostMessages.tooDeep(fault, rungs, budget.depth());
    }
    return fault == null
        ? null
        : new FailingInputExplainer.Failing<>(
            input,
            key,
            InputRunner.Origin.RUNG,
            budget,
            fault,
            GeneratedInputs.describe(family.name(), n));
  }

  private void climbOne() {
    FailingInputExplainer.Failing<I> failing = runNext();
    if (failing == null) {
      return;
    }
    RunFault fault = failing.fault();
    String message = new FailingInputExplainer<>(context, inputRunner).explain(failing);
    // A limit on memory names the line that holds it. A recurrence is about steps.
    if (fault.kind() == RunFault.Kind.BOUND && fault.location() == null) {
      throw new CheckFailure(message + CostMessages.recurrences(this), null);
    } else if (fault.kind() == RunFault.Kind.BOUND || fault.isExhaustion()) {
      throw new CheckFailure(message, fault.location());
    }
    throw context.fail(
        fault.isStop()
            ? message
            : message + "\nCost earns points only where the answers are right.",
        fault.location());
  }

  /** This climb as the sampler drives it. */
  private final class Subject implements Sampler.Subject {
    private final Metric metric;
    private final Function<Evidence, Finding> judge;

    Subject(Metric metric, Function<Evidence, Finding> judge) {
      this.metric = metric;
      this.judge = judge;
    }

    @Override
    public List<CountsAtSize> counts() {
      return runs.total(metric);
    }

    @Override
    public Finding judge() {
      return judge.apply(runs.evidence(metric));
    }

    @Override
    public long steps() {
      return FamilyClimb.this.steps();
    }

    @Override
    public long effort(int index) {
      return runs.effort(index);
    }

    @Override
    public boolean atTop() {
      return FamilyClimb.this.atTop();
    }

    @Override
    public boolean mayDecide() {
      return ladder.mayDecideAt(highest().n());
    }

    @Override
    public void climb() {
      climbOne();
    }

    @Override
    public boolean repeat(int index) {
      return runs.repeat(index);
    }
  }

  private String key(int n) {
    return series + "/" + family.name() + "/" + n;
  }
}
