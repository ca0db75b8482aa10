package tally.worker.check.operations;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.Generator;
import tally.api.Metric;
import tally.api.Operations;
import tally.api.Source;
import tally.api.shapes.Recipe;
import tally.api.values.BuiltInput;
import tally.protocol.job.Answer;
import tally.protocol.outcome.LineSteps;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Metered;
import tally.worker.check.Trial;
import tally.worker.check.operations.SequenceJudge.Failure;
import tally.worker.check.operations.ShapedSequences.Planned;
import tally.worker.check.values.Hashes;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.MeterReading;

/**
 * A family of sequences, each of which is run on a new object.
 *
 * @param inputs what the objects are built from, if anything
 */
record SequenceTrial<S>(
    CheckContext context,
    Operations.Parts<S> parts,
    SequenceJudge<S> judge,
    String family,
    SequenceFamily<S> sequences,
    Generator.@Nullable Family<?> inputs,
    Metric metric)
    implements Trial<RunCosts> {
  /** What the grader's own work on a call, and on a look at memory, takes in the time of a step. */
  private static final long EFFORT_OF_A_CALL = 200;

  private static final long EFFORT_OF_AN_ITEM_SEEN = 100;

  private static final int SAMPLE_SIZE = 4;
  private static final int MOST_CALLS_SHOWN = 16;

  @Override
  public Origin origin() {
    return Origin.of(
        inputs == null || sequences.recipe() != null ? sequences.recipe() : inputs.recipe());
  }

  @Override
  public boolean isPicked() {
    return !parts.only().isEmpty();
  }

  @Override
  public boolean isRandom(int n) {
    Recipe<List<Planned>> recipe = sequences.recipe();
    Operations.Script script = parts.families().get(sequences.name());
    return (recipe == null && script == null)
        || (inputs != null && context.dependsOnChance(random -> inputs.maker().make(random, n)))
        || context.dependsOnChance(
            random ->
                recipe != null
                    ? recipe.make(random, n)
                    : ShapedSequences.scripted(Objects.requireNonNull(script), random, n));
  }

  @Override
  public Purpose withoutARecord() {
    return parts.model() != null ? Purpose.EXAMPLE : Purpose.REPEAT;
  }

  @Override
  public String sample() {
    Recipe<List<Planned>> recipe = sequences.recipe();
    // The makers may not be meant for so small a size.
    Object input =
        Metered.run(context.budgets().check(), () -> build(context.draw("sample", SAMPLE_SIZE)))
            .value();
    List<Planned> calls =
        recipe == null
            ? null
            : Metered.run(
                    context.budgets().check(),
                    () -> recipe.make(context.random("sample"), SAMPLE_SIZE))
                .value();
    if (calls == null) {
      return input == null ? "" : "\nA small input of this kind: " + Source.of(input);
    }
    return calls.stream()
        .limit(MOST_CALLS_SHOWN)
        .map(call -> Source.call(call.name(), call.arguments()))
        .collect(
            Collectors.joining(
                "; ",
                "\nA small sequence of this kind: ",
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
  public Run<RunCosts> run(Draw wanted, Budget budget, Purpose purpose) {
    Integer size = sequences.driver().size();
    Draw draw = size == null ? wanted : new Draw(size, wanted.key(), wanted.seed());
    SequenceRun<S> run = new SequenceRun<>(context, parts, draw.n(), metric, purpose);
    run(run, draw, budget);
    Class<?> type = run.type();
    if (type != null && purpose != Purpose.REPEAT) {
      context
          .reference()
          .whileRecording(() -> reviewForTheAuthor(type, draw, budget, run.counts().steps()));
    }
    Failure<S> failure = judge(run, draw.key(), purpose);
    RunCosts costs =
        run.costs(
            sequences.adaptive(),
            index -> linesOf(upTo(index, draw, budget)),
            index -> upTo(index, draw, budget).holder());
    long seen = costs.memory().stream().mapToLong(RunCosts.Sample::size).sum();
    return new Run<>(
        wanted.n(),
        run.counts(),
        run.reading(),
        1 + EFFORT_OF_A_CALL * run.calls() + EFFORT_OF_AN_ITEM_SEEN * seen,
        costs,
        failure == null ? null : failure.fault(),
        fault -> {
          build(draw);
          return new SequenceExplainer<>(this, draw, budget)
              .explain(Objects.requireNonNull(failure).with(fault));
        });
  }

  private SequenceRun<S> run(SequenceRun<S> run, Draw draw, Budget budget) {
    build(draw);
    return run.run(sequences.driver(), draw, budget);
  }

  /** Makes the input that the draw's object is built from, with other chance than its calls. */
  private @Nullable Object build(Draw draw) {
    Random random = new Draw(draw.n(), draw.key(), Hashes.mix(draw.seed(), 1)).random();
    BuiltInput.set(inputs == null ? null : inputs.maker().make(random, draw.n()));
    return BuiltInput.current();
  }

  private void reviewForTheAuthor(Class<?> type, Draw draw, Budget budget, long steps) {
    SequenceText.obstacles(parts, type).forEach(context::advise);
    if (!sequences.adaptive()) {
      judge.watchForChance(
          steps,
          key ->
              run(
                  new SequenceRun<>(context, parts, draw.n(), Metric.STEPS, Purpose.REPEAT),
                  new Draw(draw.n(), key, draw.seed()),
                  budget));
    }
  }

  private @Nullable Failure<S> judge(SequenceRun<S> run, String key, Purpose purpose) {
    boolean hasModel = parts.model() != null;
    if (purpose == Purpose.REPEAT) {
      return judge.byItself(run);
    } else if (sequences.adaptive() || (hasModel && purpose == Purpose.EXAMPLE)) {
      context.reference().offer(key, () -> Answer.costing(run.counts()));
      return sequences.adaptive() ? judge.byValidators(run) : judge.byModel(run);
    }
    Failure<S> failure = judge.byRecord(run, key);
    boolean modelMayPlace =
        failure != null
            && !failure.placed()
            && hasModel
            && run.calls() <= SequenceExplainer.MOST_CALLS;
    return modelMayPlace ? Objects.requireNonNullElse(judge.byModel(run), failure) : failure;
  }

  private SequenceRun<S> upTo(int index, Draw draw, Budget budget) {
    SequenceRun<S> run = new SequenceRun<>(context, parts, draw.n(), metric, Purpose.RUNG);
    return run(run.endingAt(index), draw, budget);
  }

  private static List<LineSteps> linesOf(SequenceRun<?> run) {
    MeterReading reading = run.reading();
    return reading == null ? List.of() : reading.lines();
  }
}
