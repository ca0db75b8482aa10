package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.protocol.job.ExpectedValue;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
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
  SequenceJudge(CheckContext context, Operations.Parts<S> parts, int resultsKept) {
    this.context = context;
    this.answers = new ExpectedAnswers(context, resultsKept, 0);
    this.mayThrow = !parts.exceptions().isEmpty();
    this.model = new ModelRun<>(parts);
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
    List<@Nullable Object> results = new ArrayList<>();
    for (int i = 0; i < run.results().size(); i++) {
      Object result = run.results().get(i);
      if (mayThrow || returns(run, i)) {
        places.add(i);
        results.add(
            result instanceof Thrown thrown
                ? ValueComparer.phrase(thrown.asExpected().text())
                : returns(run, i) ? result : ValueComparer.phrase(RETURNING));
      }
    }
    Reference reference = context.reference();
    return apart(
        run,
        () -> {
          reference.offer(key, () -> new Answer(answers.record(results, true), run.counts()));
          return placed(
              run, places, reference.compare(key, it -> context.comparer().wrongItem(results, it)));
        });
  }

  /** Comparing may run submitted code, which has a budget of its own then. */
  private @Nullable Failure<S> apart(SequenceRun<S> run, Supplier<@Nullable Failure<S>> comparing) {
    Metered<Failure<S>> compared = Metered.run(context.budgets().check(), comparing::get);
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
      if (wanted == null
          ? result == null
          : (wanted instanceof Integer || wanted instanceof Boolean) && wanted.equals(result)) {
        continue;
      }
      ExpectedValue right = answers.describe(wanted);
      String wrong =
          returns(run, i) || (wanted != null && result != null)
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
