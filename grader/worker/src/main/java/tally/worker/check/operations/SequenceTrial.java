package tally.worker.check.operations;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Source;
import tally.api.shapes.Recipe;
import tally.protocol.job.Answer;
import tally.protocol.outcome.LineSteps;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Metered;
import tally.worker.check.Trial;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.check.operations.ShapedSequences.Planned;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.MeterReading;

/** A family of sequences, each of which is run on a new object. */
record SequenceTrial<S>(
    CheckContext context,
    Operations.Parts<S> parts,
    SequenceJudge<S> judge,
    SequenceFamily<S> sequences,
    Metric metric)
    implements Trial<RunCosts> {
  /** What the grader's own work on a call, and on a look at memory, takes in the time of a step. */
  private static final long EFFORT_OF_A_CALL = 200;

  private static final long EFFORT_OF_AN_ITEM_SEEN = 100;

  private static final int SAMPLE_SIZE = 4;
  private static final int MOST_CALLS_SHOWN = 16;

  @Override
  public String family() {
    return sequences.name();
  }

  @Override
  public Origin origin() {
    return Origin.of(sequences.recipe());
  }

  @Override
  public String sample() {
    Recipe<List<Planned>> recipe = sequences.recipe();
    // The makers may not be meant for so small a size.
    List<Planned> calls =
        recipe == null
            ? null
            : Metered.run(
                    context.budgets().check(),
                    () -> recipe.make(context.random("sample"), SAMPLE_SIZE))
                .value();
    if (calls == null) {
      return "";
    }
    return calls.stream()
        .limit(MOST_CALLS_SHOWN)
        .map(call -> Source.call(call.name(), call.arguments()))
        .collect(
            Collectors.joining(
                "; ",
                "\nA small \"" + family() + "\" sequence: ",
                calls.size() > MOST_CALLS_SHOWN ? "; …" : ""));
  }

  @Override
  public String noun() {
    return "sequences";
  }

  @Override
  public boolean isOneCall() {
    return false;
  }

  @Override
  public Run<RunCosts> run(Draw draw, Budget budget, Purpose purpose) {
    SequenceRun<S> run = new SequenceRun<>(context, parts, draw.n(), metric, purpose);
    run.run(sequences.driver(), draw, budget);
    Class<?> type = run.type();
    if (type != null && purpose != Purpose.REPEAT) {
      context
          .reference()
          .whileRecording(() -> SequenceText.obstacles(parts, type).forEach(context::advise));
    }
    Failure<S> failure = judge(run, draw.key(), purpose);
    RunCosts costs = run.costs(sequences.adaptive(), index -> linesOfCall(draw, budget, index));
    long seen = costs.memory().stream().mapToLong(RunCosts.Sample::size).sum();
    return new Run<>(
        draw.n(),
        run.counts(),
        run.reading(),
        1 + EFFORT_OF_A_CALL * run.calls() + EFFORT_OF_AN_ITEM_SEEN * seen,
        costs,
        failure == null ? null : failure.fault(),
        fault ->
            new SequenceExplainer<>(context, parts, judge, sequences, draw, budget)
                .explain(Objects.requireNonNull(failure).with(fault)));
  }

  private @Nullable Failure<S> judge(SequenceRun<S> run, String key, Purpose purpose) {
    boolean hasModel = parts.model() != null;
    if (purpose == Purpose.REPEAT) {
      return judge.byItself(run);
    } else if (sequences.adaptive() || (hasModel && purpose == Purpose.EXAMPLE)) {
      context.reference().offer(key, () -> Answer.costing(run.counts()));
      return sequences.adaptive() ? judge.byItself(run) : judge.byModel(run);
    }
    Failure<S> failure = judge.byRecord(run, key);
    boolean modelMayPlace =
        failure != null
            && !failure.placed()
            && hasModel
            && run.calls() <= SequenceExplainer.MOST_CALLS;
    return modelMayPlace ? Objects.requireNonNullElse(judge.byModel(run), failure) : failure;
  }

  private List<LineSteps> linesOfCall(Draw draw, Budget budget, int index) {
    SequenceRun<S> run = new SequenceRun<>(context, parts, draw.n(), Metric.STEPS, Purpose.RUNG);
    run.endingAt(index).run(sequences.driver(), draw, budget);
    MeterReading reading = run.reading();
    return reading == null ? List.of() : reading.lines();
  }
}
