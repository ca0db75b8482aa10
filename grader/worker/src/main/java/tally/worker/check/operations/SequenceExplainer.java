package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.worker.check.CheckContext;
import tally.worker.check.RunFault;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** Turns a failing sequence into a message: the shortest one, or the news that state is leaking. */
final class SequenceExplainer<S> {
  /** A longer sequence is shown as it is, since a model may be slow. */
  static final int MOST_CALLS = 20_000;

  /**
   * What shrinking may cost, in steps, and what one call to the solution and the model counts as.
   */
  private static final long MOST_SHRINKING = 30_000_000;

  private static final int EFFORT_OF_A_CALL = 300;
  private static final int CALLS_OF_SETTING_UP = 20;

  private final CheckContext context;
  private final Operations.Parts<S> parts;
  private final SequenceJudge<S> judge;
  private final Budget budget;
  private long effort;

  SequenceExplainer(
      CheckContext context, Operations.Parts<S> parts, SequenceJudge<S> judge, Budget budget) {
    this.context = context;
    this.parts = parts;
    this.judge = judge;
    this.budget = budget;
  }

  /** {@code key} finds the reference's results for the sequence. */
  String explain(Failure<S> failure, String family, String key) {
    RunFault.Kind kind = failure.fault().kind();
    // Each try at an endless loop would spend a whole budget.
    if (kind == RunFault.Kind.BUDGET
        || kind == RunFault.Kind.REFUSED
        || context.isRecording()
        || failure.run().calls() > MOST_CALLS) {
      return SequenceText.of(parts, failure, family);
    }
    if (context.solution().resetStatics() != null) {
      SequenceRun<S> again = afresh(failure.run().n(), failure.run().steps());
      Failure<S> still = parts.model() == null ? judge.byRecord(again, key) : judge.byModel(again);
      if (still == null || (!still.placed() && failure.placed())) {
        return SequenceText.of(parts, failure, family)
            + "\nThe same calls are right on the first object that is made, so static state is leaking from an earlier one."
            + " Make those fields instance fields.";
      }
    }
    if (parts.model() == null) {
      return SequenceText.of(parts, failure, family);
    }
    Failure<S> smallest = shrink(failure);
    // Run last, so that the captured output is this sequence's.
    tryOut(smallest.run().n(), smallest.steps());
    return SequenceText.of(parts, smallest, family)
        + "\nThis is the shortest failing sequence found.";
  }

  /**
   * Drops runs of calls, from long ones to single calls, while the sequence fails in the same way.
   */
  private Failure<S> shrink(Failure<S> failure) {
    Failure<S> smallest = failure;
    for (int before = Integer.MAX_VALUE; smallest.steps().size() < before; ) {
      before = smallest.steps().size();
      for (int width = Math.max(1, before / 2);
          width > 0;
          width = width > 4 ? width / 2 : width - 1) {
        for (int from = 0; from + width <= smallest.steps().size() && effort < MOST_SHRINKING; ) {
          List<Step<S>> rest = new ArrayList<>(smallest.steps());
          rest.subList(from, from + width).clear();
          Failure<S> found = tryOut(failure.run().n(), rest);
          if (found != null && found.fault().kind() == failure.fault().kind()) {
            smallest = found;
          } else {
            from += width > 4 ? width : 1;
          }
        }
      }
    }
    return smallest;
  }

  private @Nullable Failure<S> tryOut(int n, List<Step<S>> steps) {
    SequenceRun<S> run = afresh(n, steps);
    effort += run.counts().steps() + (long) EFFORT_OF_A_CALL * (steps.size() + CALLS_OF_SETTING_UP);
    try {
      return judge.byModel(run);
    } catch (ModelRun.Refused invalid) {
      return null;
    }
  }

  /**
   * Runs these calls with static state as it was first, less those that need an item and have none.
   */
  private SequenceRun<S> afresh(int n, List<Step<S>> steps) {
    Runnable reset = context.solution().resetStatics();
    if (reset != null) {
      Meter.start(budget);
      reset.run();
    }
    context.solution().console().take();
    SequenceFamily.Driver<S> replay =
        (run, random) -> {
          for (Step<S> step : steps) {
            if (!parts.exceptions().isEmpty() || run.allows(step.operation())) {
              run.call(step);
            }
          }
        };
    return new SequenceRun<>(context, parts, n, Metric.STEPS, false)
        .run(replay, context.random("replay"), budget, 0);
  }
}
