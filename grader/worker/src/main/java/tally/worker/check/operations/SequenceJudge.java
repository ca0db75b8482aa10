package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.protocol.job.Answer;
import tally.protocol.job.ExpectedValue;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.InputLog;
import tally.worker.check.RunFault;
import tally.worker.check.Thrown;
import tally.worker.check.values.ValueComparer;
import tally.worker.runtime.meter.Meter;

/** Finds the first call of a run that went wrong, by the reference's results or by a model's. */
final class SequenceJudge<S> {
  private static final int LONGEST_RESULT = 200;

  private final CheckContext context;
  private final ExpectedAnswers answers;
  private final ModelRun<S> model;
  private final boolean mayThrow;

  /**
   * A sequence up to the call that failed.
   *
   * @param placed false when all that is known is that one of its results is wrong
   */
  record Failure<S>(SequenceRun<S> run, List<Step<S>> steps, RunFault fault, boolean placed) {}

  /** A wrong result can be pointed out only among the first {@code resultsKept} of a series. */
  SequenceJudge(CheckContext context, Operations.Parts<S> parts, int resultsKept) {
    this.context = context;
    this.answers = new ExpectedAnswers(context, resultsKept);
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
    List<@Nullable Object> expected = model.results(run.n(), run.steps());
    for (int i = 0; i < run.results().size(); i++) {
      Object result = run.results().get(i);
      Object wanted = expected.get(i);
      boolean plainlySame =
          wanted == null
              ? result == null
              : (wanted instanceof Integer || wanted instanceof Boolean) && wanted.equals(result);
      String wrong =
          plainlySame ? null : answers.mismatch("returned", result, answers.describe(wanted));
      if (wrong != null) {
        return wrongAt(run, i, wrong);
      }
    }
    Meter.start(context.budgets().check());
    return byItself(run);
  }

  /** Records the reference's results, or compares a student's with them. */
  @Nullable Failure<S> byRecord(SequenceRun<S> run, String key) {
    List<Integer> places = new ArrayList<>();
    List<@Nullable Object> results = new ArrayList<>();
    for (int i = 0; i < run.results().size(); i++) {
      Object result = run.results().get(i);
      if (mayThrow || run.steps().get(i).operation().returns()) {
        places.add(i);
        results.add(
            result instanceof Thrown thrown
                ? ValueComparer.phrase(thrown.asExpected().text())
                : result);
      }
    }
    if (context.isRecording()) {
      context.record(key, new Answer(answers.record(results, true), run.counts()));
      return byItself(run);
    }
    Answer recorded = context.recorded(key);
    if (recorded == null) {
      RunFault unknown =
          new RunFault(
              RunFault.Kind.ANSWER,
              "cannot be judged: the reference has no results for it. Please tell your instructor.",
              null);
      return new Failure<>(run, run.steps(), unknown, true);
    }
    ExpectedValue expected = recorded.value();
    ValueComparer.WrongItem wrong = context.comparer().wrongItem(results, expected);
    Meter.start(context.budgets().check());
    if (wrong == null
        || (run.fault() != null && (wrong.index() < 0 || wrong.index() >= places.size()))) {
      return byItself(run);
    } else if (wrong.index() < 0 || wrong.index() >= places.size()) {
      String text =
          "gave a wrong result in one of its " + Amounts.exact(run.steps().size()) + " calls.";
      return new Failure<>(run, run.steps(), new RunFault(RunFault.Kind.ANSWER, text, null), false);
    }
    int place = places.get(wrong.index());
    Object result = run.results().get(place);
    String wanted = wrong.expected() == null ? null : "expected " + wrong.expected();
    if (result instanceof Thrown thrown) {
      return wrongAt(
          run,
          place,
          context.solution().exceptions().describe(thrown.exception()).text()
              + "\n"
              + Objects.toString(wanted, "which is wrong here."));
    }
    String returned = "returned " + ExpectedAnswers.text(result, LONGEST_RESULT);
    return wrongAt(
        run, place, returned + (wanted == null ? ", which is wrong." : "; " + wanted + "."));
  }

  private Failure<S> wrongAt(SequenceRun<S> run, int index, String text) {
    InputLog.end(true, 0);
    boolean isVoid = !run.steps().get(index).operation().returns();
    RunFault fault =
        new RunFault(
            RunFault.Kind.ANSWER,
            isVoid
                ? text.replace("returned null", "returned")
                    .replace("expected null", "expected it to return")
                : text,
            run.results().get(index) instanceof Thrown thrown
                ? context.solution().exceptions().describe(thrown.exception()).location()
                : null);
    Meter.start(context.budgets().check());
    return new Failure<>(run, run.steps().subList(0, index + 1), fault, true);
  }
}
