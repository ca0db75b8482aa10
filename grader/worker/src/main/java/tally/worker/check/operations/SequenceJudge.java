package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.protocol.job.ExpectedValue;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.ChanceWatch;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.InputLog;
import tally.worker.check.Metered;
import tally.worker.check.Reference;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.check.values.ValueComparer;

/** Finds the first call of a run that went wrong, by the reference's results or by a model's. */
final class SequenceJudge<S> {
  private static final int LONGEST_RESULT = 200;

  /** The result of a void call that did not throw. It reads on from "expected". */
  private static final String RETURNING = "it to return";

  private final CheckContext context;
  private final ExpectedAnswers answers;
  private final ModelRun<S> model;
  private final boolean mayThrow;
  private final Map<String, BiPredicate<Operations.Made, Operations.Past>> validators;
  private final ChanceWatch chance;

  /**
   * A sequence up to the call that failed.
   *
   * @param placed false when all that is known is that one of its results is wrong
   */
  record Failure<S>(SequenceRun<S> run, List<Step<S>> steps, RunFault fault, boolean placed) {
    Failure<S> with(RunFault reworded) {
      return new Failure<>(run, steps, reworded, placed);
    }
  }

  /** A wrong result can be pointed out only among the first {@code resultsKept} of a series. */
  SequenceJudge(CheckContext context, Operations<S> operations, int resultsKept) {
    Operations.Parts<S> parts = operations.parts();
    this.context = context;
    this.answers = new ExpectedAnswers(context, resultsKept, 0);
    this.mayThrow = !parts.exceptions().isEmpty();
    this.validators = operations.validators();
    this.chance = new ChanceWatch(context, answers, "Judge that operation with validatedBy.");
    this.model = new ModelRun<>(parts);
  }

  /** For a sequence whose results can be compared with nothing. */
  @Nullable Failure<S> byValidators(SequenceRun<S> run) {
    return apart(run, () -> null);
  }

  /** {@code rerun} runs the sequence again, under the pinned numbers of a repeat with that key. */
  void watchForChance(long steps, Function<String, SequenceRun<S>> rerun) {
    chance.keep(steps, key -> compared(rerun.apply(key), new ArrayList<>()));
  }

  /** The run's own fault: an exception, a spent budget or a broken limit. */
  @Nullable Failure<S> byItself(SequenceRun<S> run) {
    RunFault fault = run.fault();
    return fault == null ? null : new Failure<>(run, run.steps(), fault, true);
  }

  /** Throws {@link ModelRun.Refused} for a sequence that is not a valid one. */
  @Nullable Failure<S> byModel(SequenceRun<S> run) {
    return apart(run, () -> differenceFromModel(run));
  }

  /** Records the reference's results, or compares a student's with them. */
  @Nullable Failure<S> byRecord(SequenceRun<S> run, String key) {
    List<Integer> places = new ArrayList<>();
    List<@Nullable Object> results = compared(run, places);
    Reference reference = context.reference();
    return apart(
        run,
        () -> {
          reference.offer(key, () -> new Answer(answers.record(results, true), run.counts()));
          return placed(
              run, places, reference.compare(key, it -> context.comparer().wrongItem(results, it)));
        });
  }

  /** The results that are compared. Each one's index in the sequence is added to the places. */
  private List<@Nullable Object> compared(SequenceRun<S> run, List<Integer> places) {
    List<@Nullable Object> results = new ArrayList<>();
    for (int i = 0; i < run.results().size(); i++) {
      Object result = run.results().get(i);
      if (mayThrow || isCompared(run, i)) {
        places.add(i);
        results.add(
            result instanceof Thrown thrown
                ? ValueComparer.phrase(thrown.asExpected().text())
                : isCompared(run, i) ? result : ValueComparer.phrase(RETURNING));
      }
    }
    return results;
  }

  /** The earlier of a failure and the first result that a validator refuses. */
  private @Nullable Failure<S> orInvalid(SequenceRun<S> run, @Nullable Failure<S> failure) {
    ResultValidators.Invalid invalid = ResultValidators.firstIn(run, validators);
    if (invalid == null
        || (failure != null
            && failure.steps().size() <= invalid.index() + 1
            && failure.fault().kind() == Cause.Kind.ANSWER)) {
      return failure;
    }
    String result = ExpectedAnswers.text(run.results().get(invalid.index()), LONGEST_RESULT);
    String reason = invalid.reason() == null ? "." : ": " + invalid.reason();
    return wrongAt(
        run, invalid.index(), "returned " + result + ", which is not a valid result" + reason);
  }

  private boolean isCompared(SequenceRun<S> run, int index) {
    return returns(run, index)
        && !validators.containsKey(run.steps().get(index).operation().name());
  }

  /** Comparing may run submitted code, which has a budget of its own then. */
  private @Nullable Failure<S> apart(SequenceRun<S> run, Supplier<@Nullable Failure<S>> comparing) {
    Metered<Failure<S>> compared =
        Metered.run(context.budgets().check(), () -> orInvalid(run, comparing.get()));
    if (compared.stop() != null) {
      return new Failure<>(
          run, run.steps(), context.solution().exceptions().describe(compared.stop()), true);
    }
    compared.rethrow();
    return compared.value() == null ? byItself(run) : compared.value();
  }

  private @Nullable Failure<S> differenceFromModel(SequenceRun<S> run) {
    List<@Nullable Object> expected = model.results(run.n(), run.steps());
    for (int i = 0; i < run.results().size(); i++) {
      Object result = run.results().get(i);
      Object wanted = expected.get(i);
      if (!isCompared(run, i)) {
        result = result instanceof Thrown ? result : null;
        wanted = wanted instanceof Thrown ? wanted : null;
      }
      if (wanted == null
          ? result == null
          : (wanted instanceof Integer || wanted instanceof Boolean) && wanted.equals(result)) {
        continue;
      }
      ExpectedValue right = answers.describe(wanted);
      String wrong =
          isCompared(run, i) || (wanted != null && result != null)
              ? answers.mismatch("returned", result, right)
              : unexpected(run, i, wanted == null ? RETURNING : right.text());
      if (wrong != null) {
        return wrongAt(run, i, wrong);
      }
    }
    return null;
  }

  private @Nullable Failure<S> placed(
      SequenceRun<S> run, List<Integer> places, ValueComparer.@Nullable WrongItem wrong) {
    if (wrong == null) {
      return null;
    } else if (wrong.index() >= 0 && wrong.index() < places.size()) {
      int place = places.get(wrong.index());
      String difference = wrong.difference().isEmpty() ? "" : "\n" + wrong.difference();
      return wrongAt(run, place, unexpected(run, place, wrong.expected()) + difference);
    }
    String text =
        "gave a wrong result in one of its " + Amounts.exact(run.steps().size()) + " calls.";
    return run.fault() != null
        ? null
        : new Failure<>(run, run.steps(), RunFault.of(Cause.Kind.ANSWER, text), false);
  }

  private String unexpected(SequenceRun<S> run, int index, @Nullable String expected) {
    Object result = run.results().get(index);
    if (result instanceof Thrown thrown) {
      return context.solution().exceptions().describe(thrown.exception()).text()
          + (expected == null ? "\nwhich is wrong here." : "\nexpected " + expected);
    }
    return "returned"
        + (returns(run, index) ? " " + ExpectedAnswers.text(result, LONGEST_RESULT) : "")
        + (expected == null ? ", which is wrong." : "; expected " + expected + ".");
  }

  private boolean returns(SequenceRun<S> run, int index) {
    return run.steps().get(index).operation().returns();
  }

  private Failure<S> wrongAt(SequenceRun<S> run, int index, String text) {
    InputLog.end(true, 0);
    RunFault fault = Thrown.wrongAnswer(context, run.results().get(index), text);
    return new Failure<>(run, run.steps().subList(0, index + 1), fault, true);
  }
}
