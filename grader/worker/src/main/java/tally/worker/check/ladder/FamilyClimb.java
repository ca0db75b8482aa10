package tally.worker.check.ladder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
          while (!atTop() && (rungs.size() < GrowthVerdict.LEAST_RUNGS || !done.getAsBoolean())) {
            climbOne();
          }
        });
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
    for (int count = GrowthVerdict.LEAST_RUNGS; count <= rungs.size(); count++) {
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
    return count < GrowthVerdict.LEAST_RUNGS ? null : recursionsAt(count).main(family.name());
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
    }
    return attempt.fault() == null
        ? null
        : new FailingInputExplainer.Failing<>(
            input,
            key,
            InputRunner.Origin.RUNG,
            budget,
            attempt.fault(),
            GeneratedInputs.describe(family.name(), n));
  }

  private void climbOne() {
    FailingInputExplainer.Failing<I> failing = runNext();
    if (failing == null) {
      return;
    }
    RunFault fault = failing.fault();
    String message = new FailingInputExplainer<>(context, inputRunner).explain(failing);
    if (fault.kind() == RunFault.Kind.BOUND) {
      throw new CheckFailure(message + CostMessages.recurrences(this), null);
    } else if (fault.isExhaustion()) {
      throw new CheckFailure(message, fault.location());
    }
    throw context.fail(
        fault.isStop()
            ? message
            : message + "\nCost earns points only where the answers are right.",
        fault.location());
  }

  private String key(int n) {
    return series + "/" + family.name() + "/" + n;
  }
}
