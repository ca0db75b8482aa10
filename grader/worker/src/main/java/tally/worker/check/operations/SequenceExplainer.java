package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.runtime.meter.Budget;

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
  private final SequenceTrial<S> trial;
  private final Draw draw;
  private final Budget budget;
  private long effort;

  SequenceExplainer(SequenceTrial<S> trial, Draw draw, Budget budget) {
    this.context = trial.context();
    this.parts = trial.parts();
    this.judge = trial.judge();
    this.trial = trial;
    this.draw = draw;
    this.budget = budget;
  }

  RunFault explain(Failure<S> failure) {
    Cause.Kind kind = failure.fault().kind();
    Answer recorded = context.reference().answer(draw.key());
    // Each try at an endless loop would spend a whole budget.
    if (kind == Cause.Kind.BUDGET && recorded != null) {
      return described(failure)
          .and(
              "\nThe reference takes "
                  + Amounts.of(recorded.counts().steps())
                  + " steps on the whole sequence.");
    } else if (kind == Cause.Kind.BUDGET
        || kind == Cause.Kind.REFUSED
        || failure.run().calls() > MOST_CALLS
        || (trial.sequences().adaptive() && parts.model() == null)) {
      return described(failure);
    }
    if (context.solution().resetStatics() != null) {
      SequenceRun<S> again = afresh(failure.run().steps());
      Failure<S> still =
          parts.model() == null ? judge.byRecord(again, draw.key()) : judge.byModel(again);
      if (still == null || (!still.placed() && failure.placed())) {
        return described(failure)
            .and(
                "\nThe same calls are right on the first object that is made, so static state is leaking from an earlier one."
                    + " Make those fields instance fields.");
      }
    }
    // Without a model, only a validator can judge a sequence that the reference never saw.
    if (parts.model() == null
        && (kind != Cause.Kind.ANSWER || !failure.equals(judge.byValidators(failure.run())))) {
      return described(failure);
    }
    Failure<S> smallest = shrink(failure);
    // Run last, so that the captured output is this sequence's.
    tryOut(smallest.steps());
    return described(smallest).and("\nThis is the shortest failing sequence found.");
  }

  private RunFault described(Failure<S> failure) {
    return failure.fault().saying(SequenceText.of(parts, failure, trial.family()));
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
          Failure<S> found = tryOut(rest);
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

  private @Nullable Failure<S> tryOut(List<Step<S>> steps) {
    SequenceRun<S> run = afresh(steps);
    effort += run.counts().steps() + (long) EFFORT_OF_A_CALL * (steps.size() + CALLS_OF_SETTING_UP);
    try {
      return parts.model() == null ? judge.byValidators(run) : judge.byModel(run);
    } catch (ModelRun.Refused invalid) {
      return null;
    }
  }

  /**
   * Runs these calls with static state as it was first, less those that need an item and have none.
   */
  private SequenceRun<S> afresh(List<Step<S>> steps) {
    context.startAfresh();
    SequenceFamily.Driver<S> replay =
        (run, random) -> {
          for (Step<S> step : steps) {
            if (!parts.exceptions().isEmpty() || run.allows(step.operation())) {
              run.call(step);
            }
          }
        };
    return new SequenceRun<>(context, parts, draw.n(), Metric.STEPS, Trial.Purpose.SHRUNK)
        .run(replay, draw, budget);
  }
}
