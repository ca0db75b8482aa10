package tally.worker.check.operations;

import java.util.List;
import java.util.function.IntUnaryOperator;
import tally.api.Metric;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.runtime.meter.Budget;

/** Runs a check's small sequences, and reports the first that fails. */
public final class SequenceInputs<S> {
  private final CheckContext context;
  private final Operations.Parts<S> parts;
  private final SequenceJudge<S> judge;
  private final List<SequenceFamily<S>> families;

  public SequenceInputs(CheckContext context, Operations<S> operations) {
    this.context = context;
    this.parts = operations.parts();
    this.judge = new SequenceJudge<>(context, parts, ExpectedAnswers.USUAL_PARTS);
    this.families = SequenceFamily.of(parts, false);
  }

  public int families() {
    return families.size();
  }

  /**
   * Takes the families in turn.
   *
   * @param sizes gives the size of each sequence, by its number
   * @param excuse the steps after which a slow solution is let off; 0 when it is not
   */
  public void run(int count, IntUnaryOperator sizes, long excuse) {
    String series = context.nextSeries();
    boolean trackedARemoval = false;
    for (int i = 0; i < count; i++) {
      context.requireStepsLeft();
      SequenceFamily<S> family = families.get(i % families.size());
      String key = series + "/" + i;
      boolean excusing = excuse > 0 && !context.isRecording();
      Budget usual = context.budgets().call(context.recorded(key));
      Budget budget = excusing ? new Budget(excuse, usual.depth(), usual.allocation()) : usual;
      SequenceRun<S> run =
          new SequenceRun<>(context, parts, sizes.applyAsInt(i), Metric.STEPS, false)
              .run(family.driver(), context.random(key), budget, 0);
      context.spend(run.counts());
      trackedARemoval |= run.memory().trackedARemoval();
      Failure<S> failure = parts.model() == null ? judge.byRecord(run, key) : judge.byModel(run);
      if (parts.model() != null && context.isRecording()) {
        context.record(key, Answer.costing(run.counts()));
      }
      if (failure != null && excusing && failure.fault().isExhaustion()) {
        return;
      } else if (failure != null) {
        String message =
            new SequenceExplainer<>(context, parts, judge, budget)
                .explain(failure, family.name(), key);
        throw context.fail(message, failure.fault().location());
      }
    }
    if (parts.forbidsLoitering() && !trackedARemoval) {
      context.refuse(
          "No sequence could show loitering. An operation named in removing(...) must return an item that was inserted,"
              + " and items must be distinct objects: numbers from -128 to 127 are not.");
    }
  }
}
